package main

import (
	"fmt"
	"strings"
)

func main() {
	fmt.Println(strings.Split("api.example.org", "\\."))
	fmt.Println(strings.Split("GET|/home", "\\|"))
}
