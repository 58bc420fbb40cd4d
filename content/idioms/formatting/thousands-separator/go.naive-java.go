package main

import (
	"fmt"
)

func main() {
	fmt.Printf("%,d\n", 1234567)
	fmt.Printf("%,.2f\n", 9876.5)
}
