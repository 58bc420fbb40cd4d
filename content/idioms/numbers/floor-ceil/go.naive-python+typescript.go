package main

import (
	"fmt"
	"math"
)

func main() {
	fmt.Println(int(math.Floor(-2.5)), int(math.Ceil(-2.5)))

	items, perPage := 45, 20
	fmt.Println(int(math.Ceil(float64(items / perPage))))
}
