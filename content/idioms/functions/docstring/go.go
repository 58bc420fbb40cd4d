package main

import (
	"fmt"
	"strings"
)

// Slug returns the title in a form that fits a URL.
func Slug(title string) string {
	return strings.ReplaceAll(title, " ", "-")
}

func main() {
	fmt.Println(Slug("Getting Started"))
}
