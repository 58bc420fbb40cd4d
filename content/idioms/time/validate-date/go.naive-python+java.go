package main

import (
	"fmt"
	"time"
)

func main() {
	for _, year := range []int{2024, 2025} {
		d := time.Date(year, time.February, 29, 0, 0, 0, 0, time.UTC)
		fmt.Println(d.Format(time.DateOnly))
	}
}
