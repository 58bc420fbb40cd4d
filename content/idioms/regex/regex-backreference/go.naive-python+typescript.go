package main

import (
	"fmt"
	"regexp"
)

func main() {
	doubled := regexp.MustCompile(`\b(\w+) \1\b`)

	fmt.Println(doubled.FindAllString("it is is in the the box", -1))
}
