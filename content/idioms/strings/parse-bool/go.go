package main

import (
	"fmt"
	"strconv"
)

func main() {
	for _, text := range []string{"true", "FALSE", "maybe"} {
		flag, _ := strconv.ParseBool(text) // false on an error
		n := 0
		if flag {
			n = 1
		}
		fmt.Println(flag, n)
	}
}
