package main

import "fmt"

func main() {
	fmt.Print("Name? ")
	name := "stranger"
	fmt.Scanln(&name)
	fmt.Println("Hello", name)
}
