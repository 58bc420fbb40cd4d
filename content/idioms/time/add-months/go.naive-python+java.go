package main

import (
	"fmt"
	"time"
)

func main() {
	billed := time.Date(2025, time.January, 31, 0, 0, 0, 0, time.UTC)

	next := billed.AddDate(0, 1, 0)
	fmt.Println(next.Format(time.DateOnly))
}
