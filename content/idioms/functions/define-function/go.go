package main

import "fmt"

func withTip(cents, guests int) int {
	tip := guests * 150
	return cents + tip
}

func main() {
	fmt.Println(withTip(2400, 3))
}
