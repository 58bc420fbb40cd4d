package main

import (
	"fmt"
	"regexp"
)

func main() {
	words := regexp.MustCompile(`^(?>\w+ ?)+$`)

	titles := []string{"Annual report", "Annual report for shareholders!"}
	for _, title := range titles {
		fmt.Println(words.MatchString(title))
	}
}
