package main

import "fmt"

func main() {
	offsets := map[int]bool{-3: true, 3: true, 4: true}

	total := 0
	for n := range offsets {
		total += max(n, -n)
	}
	fmt.Println(total)
}
