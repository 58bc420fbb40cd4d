package main

import (
	"fmt"
	"strings"
)

func main() {
	lines := strings.Lines("eggs\nmilk")

	count := 0
	for range lines {
		count++
	}
	fmt.Println(count)
	for line := range lines {
		fmt.Println(strings.TrimRight(line, "\r\n"))
	}
}
