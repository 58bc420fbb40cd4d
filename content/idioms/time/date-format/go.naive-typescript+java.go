package main

import (
	"fmt"
	"time"
)

func main() {
	sent := time.Date(2024, time.December, 30, 15, 4, 0, 0, time.UTC)

	fmt.Println(sent.Format("yyyy-MM-dd HH:mm"))
	fmt.Println(sent.Format("EEE dd MMM"))
}
