package main

import (
	"fmt"
	"strconv"
)

func main() {
	for _, text := range []string{"42", " -7\n", "4.5"} {
		n, err := strconv.Atoi(text)
		if err != nil {
			fmt.Println("not an integer")
			continue
		}
		fmt.Println(n)
	}
}
