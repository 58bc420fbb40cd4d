package main

import "fmt"

func main() {
	var digits []int
	sum := 0
	for _, c := range "4071" {
		digit := int(c)
		digits = append(digits, digit)
		sum += digit
	}
	fmt.Println(digits, sum)
}
