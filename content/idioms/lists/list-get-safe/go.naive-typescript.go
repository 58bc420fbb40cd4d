package main

import (
	"cmp"
	"fmt"
)

func main() {
	words := []string{"copy", "notes.txt"}
	for _, i := range []int{1, 2} {
		fmt.Println(cmp.Or(words[i], "stdout"))
	}
}
