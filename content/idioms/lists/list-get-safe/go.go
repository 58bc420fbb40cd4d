package main

import "fmt"

func main() {
	words := []string{"copy", "notes.txt"}

	for _, i := range []int{1, 2} {
		word := "stdout"
		if i >= 0 && i < len(words) {
			word = words[i]
		}
		fmt.Println(word)
	}
}
