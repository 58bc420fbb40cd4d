package main

import "fmt"

type Order struct{ Item string }

func main() {
	first, second := Order{"tea"}, Order{"tea"}
	seen := map[Order]bool{}
	for _, order := range []Order{first, second, first} {
		seen[order] = true
	}
	fmt.Println(len(seen))
}
