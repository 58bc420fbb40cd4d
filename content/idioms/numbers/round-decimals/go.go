package main

import (
	"fmt"
	"strconv"
)

func main() {
	for _, x := range []float64{7.14862, 2.675} {
		text := strconv.FormatFloat(x, 'f', 2, 64)
		rounded, _ := strconv.ParseFloat(text, 64) // always valid
		fmt.Println(rounded)
	}
}
