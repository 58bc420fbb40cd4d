package main

import (
	"fmt"
	"strings"
)

func main() {
	codes := []string{"eur", "usd", "jpy"}
	upper := make([]string, len(codes))
	for _, code := range codes {
		upper = append(upper, strings.ToUpper(code))
	}
	fmt.Printf("%q\n", upper)
}
