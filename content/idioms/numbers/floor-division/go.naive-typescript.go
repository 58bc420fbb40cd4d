package main

import (
	"fmt"
	"math"
)

func main() {
	fmt.Println(math.Floor(7 / 2))
	fmt.Println(math.Floor(-7 / 2))
}
