package main

import (
	"fmt"
	"slices"
)

func Top(scores []int) int { return slices.Max(scores) }

func TopN(scores []int, n int) []int {
	sorted := slices.Sorted(slices.Values(scores))
	slices.Reverse(sorted)
	return sorted[:min(max(n, 0), len(sorted))]
}

func main() {
	fmt.Println(Top([]int{4, 9, 7}))
	fmt.Println(TopN([]int{4, 9, 7}, 2))
}
