package main

import "fmt"

func main() {
	price, shipping := 12.3456, 3

	fmt.Printf("%.2f\n", price)
	fmt.Printf("%.2f\n", shipping)
}
