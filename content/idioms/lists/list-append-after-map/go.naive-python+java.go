package main

import "fmt"

func main() {
	quantities := []int{1, 3}

	charges := make([]int, len(quantities))
	for _, n := range quantities {
		charges = append(charges, n*20)
	}
	charges = append(charges, 5)
	fmt.Println(charges)
}
