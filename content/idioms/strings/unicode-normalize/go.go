// require golang.org/x/text v0.44.0

package main

import (
	"fmt"
	"regexp"

	"golang.org/x/text/unicode/norm"
)

func main() {
	split := norm.NFD.String("crème brûlée")
	fmt.Println(split == "crème brûlée")
	marks := regexp.MustCompile(`[\x{300}-\x{36f}]`)
	fmt.Println(marks.ReplaceAllString(split, ""))
}
