package main

import (
	"fmt"
	"math/big"
)

func main() {
	fmt.Println(new(big.Int).MulRange(1, 25))
	hands := new(big.Int).Binomial(52, 5)
	fmt.Println(hands, new(big.Int).Binomial(3, 5))
}
