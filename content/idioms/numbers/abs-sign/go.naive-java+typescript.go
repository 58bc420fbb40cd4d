package main

import (
	"cmp"
	"fmt"
	"math"
)

func main() {
	change := -12
	fmt.Println(math.Abs(change), math.Abs(-0.5))
	fmt.Println(cmp.Compare(change, 0))
}
