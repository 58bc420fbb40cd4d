package main

import (
	"fmt"
	"slices"
)

func main() {
	weights := slices.Repeat([]float64{0.1}, 10)

	var sum float64
	for _, w := range weights {
		sum += w
	}
	fmt.Println(sum)
}
