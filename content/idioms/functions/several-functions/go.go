package main

import (
	"fmt"
	"slices"
)

func main() {
	scores := []int{7, 2, 9}
	count := func(xs []int) int { return len(xs) }
	measures := []func([]int) int{
		slices.Min[[]int], slices.Max[[]int], count,
	}
	var results []int
	for _, f := range measures {
		results = append(results, f(scores))
	}
	fmt.Println(results)
}
