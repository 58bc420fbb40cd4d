package main

import (
	"bufio"
	"fmt"
	"log"
	"os"
	"strings"
)

func main() {
	text := "start\n" + strings.Repeat("x", 70_000) + "\nstop"
	if err := os.WriteFile("app.log", []byte(text), 0o644); err != nil {
		log.Fatal(err)
	}

	file, err := os.Open("app.log")
	if err != nil {
		log.Fatal(err)
	}
	defer file.Close()
	scanner := bufio.NewScanner(file)
	for scanner.Scan() {
		fmt.Println(len(scanner.Text()))
	}
}
