package main

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

func main() {
	text := "The night train to Vienna leaves from platform nine"

	var lines []string
	for word := range strings.FieldsSeq(text) {
		last := len(lines) - 1
		if last >= 0 && utf8.RuneCountInString(lines[last]+word) < 20 {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	fmt.Println(strings.Join(lines, "\n"))
}
