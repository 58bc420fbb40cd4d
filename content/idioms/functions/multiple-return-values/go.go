package main

import "fmt"

func ordered(a, b int) (low, high int) {
	return min(a, b), max(a, b)
}

func main() {
	low, high := ordered(17, 5)
	fmt.Println(low, high)
}
