package main

import "fmt"

func main() {
	fmt.Println(len("tea"))

	for _, text := range []string{"café", "hi😀"} {
		fmt.Println(len(text))
	}
}
