package main

import "fmt"

func triple(price int) int     { return price * 3 }
func addPostage(price int) int { return price + 4 }

func checkout(price int) int { return addPostage(triple(price)) }

func main() {
	fmt.Println(checkout(30))
}
