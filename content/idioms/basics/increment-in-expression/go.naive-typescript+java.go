package main

import "fmt"

func main() {
	issued := 7
	ticket := issued++
	fmt.Println(ticket, issued)

	issued++
	fmt.Println(issued)
}
