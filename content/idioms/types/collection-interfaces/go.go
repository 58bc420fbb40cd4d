package main

import (
	"fmt"
	"iter"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"
)

func letters(words iter.Seq[string]) (total int) {
	for word := range words {
		total += utf8.RuneCountInString(word)
	}
	return total
}

func main() {
	names := slices.Values([]string{"ann", "robert"})
	ages := map[string]int{"eve": 30}
	parts := strings.SplitSeq("a,bc", ",")
	fmt.Println(letters(names), letters(maps.Keys(ages)), letters(parts))
}
