package main

import "fmt"

func shorten(text string, limit int) string {
	if len(text) <= limit {
		return text
	}
	return text[:limit-1] + "…"
}

func main() {
	fmt.Println(shorten("Crème brûlée recipe", 10))
	fmt.Println(shorten("Café crème", 10))
}
