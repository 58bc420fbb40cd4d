package main

import (
	"fmt"
	"os"
)

func load(name string) (string, error) {
	data, err := os.ReadFile(name)
	return string(data), err
}

func main() {
	text, err := load("motd.txt")
	if err != nil {
		text = "no message today"
	}
	fmt.Println(text)
}
