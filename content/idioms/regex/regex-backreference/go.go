package main

import (
	"fmt"
	"regexp"
)

func main() {
	text := "it is is in the the box"
	spans := regexp.MustCompile(`\w+`).FindAllStringIndex(text, -1)

	var doubled []string
	for i := 1; i < len(spans); i++ {
		word := text[spans[i][0]:spans[i][1]]
		if text[spans[i-1][0]:spans[i][0]] == word+" " {
			doubled = append(doubled, word)
			i++ // a word belongs to one pair only
		}
	}
	fmt.Println(doubled)
}
