package main

import (
	"fmt"
	"time"
)

func main() {
	for _, n := range []int{6, 8} {
		day := time.Date(2025, time.June, n, 0, 0, 0, 0, time.UTC)
		index := int(day.Weekday()) - 1
		fmt.Println(index, index >= 5)
	}
}
