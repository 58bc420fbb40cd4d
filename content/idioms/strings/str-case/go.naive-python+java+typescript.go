package main

import (
	"fmt"
	"strings"
)

func main() {
	fmt.Println(strings.ToLower("Ada@Example.ORG"))
	fmt.Println(strings.ToUpper("café"))
	fmt.Println(strings.ToUpper("Hauptstraße"))
}
