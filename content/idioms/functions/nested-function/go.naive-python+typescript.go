package main

import "fmt"

func ways(stairs, longest int) int {
	climb := func(left int) int {
		if left == 0 {
			return 1
		}
		total := 0
		for step := 1; step <= min(left, longest); step++ {
			total += climb(left - step)
		}
		return total
	}
	return climb(stairs)
}

func main() {
	fmt.Println(ways(4, 2))
}
