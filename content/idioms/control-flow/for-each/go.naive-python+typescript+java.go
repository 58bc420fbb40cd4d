package main

import "fmt"

func main() {
	prices := []int{10, 20, 30}

	for price := range prices {
		fmt.Println("price", price)
	}
}
