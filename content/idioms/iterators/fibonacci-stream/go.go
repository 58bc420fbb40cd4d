package main

import "fmt"

func fibs(yield func(int) bool) {
	for a, b := 0, 1; yield(a); a, b = b, a+b {
	}
}

func main() {
	var first []int
	for n := range fibs {
		if len(first) == 8 {
			break
		}
		first = append(first, n)
	}
	fmt.Println(first)
}
