package main

import (
	"fmt"
	"net/url"
)

func main() {
	fmt.Println(url.QueryEscape("Q1/Q2 résumé.pdf"))
}
