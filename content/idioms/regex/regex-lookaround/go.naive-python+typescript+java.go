package main

import (
	"fmt"
	"regexp"
)

func main() {
	price := regexp.MustCompile(`(?<=\$)\d+`)

	fmt.Println(price.FindString("3 items for $42"))
}
