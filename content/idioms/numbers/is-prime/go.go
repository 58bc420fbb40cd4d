package main

import (
	"fmt"
	"math/big"
)

func main() {
	var primes []int64
	for _, n := range []int64{-7, 1, 2, 91, 97, 7919} {
		if big.NewInt(n).ProbablyPrime(0) {
			primes = append(primes, n)
		}
	}
	fmt.Println(primes)
}
