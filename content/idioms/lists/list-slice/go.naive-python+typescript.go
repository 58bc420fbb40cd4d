package main

import "fmt"

func main() {
	hits := []int{90, 72, 65, 41}

	fmt.Println(hits[1:3])
	fmt.Println(hits[2:])
	fmt.Println(hits[:10])
}
