package main

import (
	"fmt"
	"slices"
	"strings"
)

func main() {
	lines := slices.Collect(strings.Lines("eggs\nmilk"))

	fmt.Println(len(lines))
	for _, line := range lines {
		fmt.Println(strings.TrimRight(line, "\r\n"))
	}
}
