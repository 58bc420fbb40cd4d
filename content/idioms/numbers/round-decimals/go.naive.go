package main

import (
	"fmt"
	"math"
)

func main() {
	for _, x := range []float64{7.14862, 2.675} {
		fmt.Println(math.Round(x*100) / 100)
	}
}
