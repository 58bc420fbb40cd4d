package main

import (
	"bufio"
	"fmt"
	"log"
	"os"
	"unicode/utf8"
)

func lineSizes(path string) ([]int, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()

	var sizes []int
	lines := bufio.NewScanner(file)
	for lines.Scan() {
		sizes = append(sizes, utf8.RuneCountInString(lines.Text()))
	}
	return sizes, lines.Err()
}

// hide

func main() {
	err := os.WriteFile("names.txt", []byte("ann\nrobert\n"), 0o644)
	if err != nil {
		log.Fatal(err)
	}
	sizes, err := lineSizes("names.txt")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(sizes)
}
