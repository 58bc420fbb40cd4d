package main

import (
	"fmt"
)

func main() {
	passed, total := 7, 9
	fmt.Printf("%.1f%%\n", float64(passed/total)*100)
}
