package main

import "fmt"

func main() {
	ids := []int{11, 12, 13, 14, 15}
	for i := 0; i < len(ids); i += 2 {
		fmt.Println(ids[i : i+2])
	}
}
