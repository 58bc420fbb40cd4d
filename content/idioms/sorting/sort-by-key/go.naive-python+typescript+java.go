package main

import (
	"cmp"
	"fmt"
	"slices"
)

func main() {
	seats := []int{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13}

	// Even seats board first
	slices.SortFunc(seats, func(a, b int) int {
		return cmp.Compare(a%2, b%2)
	})
	fmt.Println(seats)
}
