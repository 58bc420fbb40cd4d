package main

import "fmt"

func main() {
	express := true

	fee := 5
	if express {
		fee := 12
		fmt.Println("express fee", fee)
	}
	fmt.Println("charged", fee)
}
