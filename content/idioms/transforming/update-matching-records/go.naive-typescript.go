package main

import "fmt"

type Item struct {
	Name  string
	Price int
}

func main() {
	items := []Item{{"lamp", 40}, {"mug", 8}}
	var sale []Item
	for _, item := range items {
		if item.Price > 20 {
			sale = append(sale, item)
		}
	}
	for _, item := range sale {
		item.Price -= 5
	}
	fmt.Printf("%+v\n", sale)
}
