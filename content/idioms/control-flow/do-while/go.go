package main

import "fmt"

func main() {
	items, pages := 0, 0
	for {
		pages++
		items -= 10
		if items <= 0 {
			break
		}
	}
	fmt.Println(pages)
}
