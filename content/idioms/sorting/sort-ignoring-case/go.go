package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

func main() {
	files := []string{"readme", "Makefile", "app", "TODO"}

	slices.SortStableFunc(files, func(a, b string) int {
		return cmp.Compare(strings.ToLower(a), strings.ToLower(b))
	})
	fmt.Println(files)
}
