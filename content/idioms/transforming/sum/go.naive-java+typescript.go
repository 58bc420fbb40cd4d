package main

import "fmt"

func sum(amounts []int) int {
	total := 0
	for n := range amounts {
		total += n
	}
	return total
}

func main() {
	fmt.Println(sum([]int{12, 30, 8}))
	fmt.Println(sum([]int{}))
}
