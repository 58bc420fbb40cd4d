package main

import (
	"fmt"
	"time"
)

func main() {
	launch := time.Date(2025, 2, 9, 14, 30, 0, 0, time.UTC)
	year, month, day := launch.Date()
	fmt.Println(year, int(month)+1, day, launch.Hour())
	fmt.Println(launch.Format(time.DateOnly))
}
