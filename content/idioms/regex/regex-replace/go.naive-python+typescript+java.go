package main

import (
	"fmt"
	"regexp"
)

func main() {
	number := regexp.MustCompile(`(\d+)`)
	fmt.Println(number.ReplaceAllString("margin: 10 24", "$1px"))
}
