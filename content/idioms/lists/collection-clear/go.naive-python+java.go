package main

import "fmt"

func main() {
	pending := []int{4, 8}
	cache := map[string]int{"a": 1}

	clear(pending)
	clear(cache)
	fmt.Println(pending)
	fmt.Println(cache)
}
