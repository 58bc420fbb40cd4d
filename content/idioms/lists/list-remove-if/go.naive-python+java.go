package main

import (
	"fmt"
	"slices"
)

func main() {
	ttls := []int{30, 0, 0, 12}
	slices.DeleteFunc(ttls, func(ttl int) bool {
		return ttl <= 0
	})
	fmt.Println(ttls)
}
