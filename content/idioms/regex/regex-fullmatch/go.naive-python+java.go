package main

import (
	"fmt"
	"regexp"
)

func main() {
	hex := regexp.MustCompile(`#[0-9a-f]{6}`)

	for _, colour := range []string{"#1e90ff", "#1e90ff; drop"} {
		fmt.Println(hex.MatchString(colour))
	}
}
