package main

import (
	"fmt"
	"slices"
	"strings"
)

func main() {
	files := []string{"readme", "Makefile", "app", "TODO"}
	slices.SortFunc(files, strings.Compare)
	fmt.Println(files)
}
