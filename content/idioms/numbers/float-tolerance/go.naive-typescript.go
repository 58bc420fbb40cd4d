package main

import (
	"fmt"
	"math"
)

func isClose(x, y float64) bool {
	return math.Abs(x-y) <= 1e-9*max(math.Abs(x), math.Abs(y))
}

func main() {
	const a = 0.1
	const b = 0.2
	fmt.Println(a+b == 0.3)
	fmt.Println(isClose(a+b, 0.3))
}
