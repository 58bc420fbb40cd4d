package main

import (
	"fmt"
	"strings"
)

func main() {
	word := "año"

	for _, letter := range word {
		fmt.Println(letter)
	}
	fmt.Println(strings.Split(word, ""))
}
