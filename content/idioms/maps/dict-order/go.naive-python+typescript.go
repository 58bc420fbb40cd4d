package main

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

func main() {
	elements := strings.Fields(
		"H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar",
	)

	grams := map[string]int{}
	for _, element := range elements {
		grams[element] = 0
	}
	fmt.Println(slices.Collect(maps.Keys(grams)))
}
