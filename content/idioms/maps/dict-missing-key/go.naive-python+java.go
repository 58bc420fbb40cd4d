package main

import "fmt"

func main() {
	prices := map[string]int{"tea": 3, "water": 0}

	for _, item := range []string{"water", "cake"} {
		fmt.Println(item, prices[item])
	}
}
