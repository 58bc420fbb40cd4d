package main

import (
	"fmt"
	"log"
	"net/url"
)

func main() {
	base, err := url.Parse("https://example.com/docs/intro.html")
	if err != nil {
		log.Fatal(err)
	}
	for _, link := range []string{"setup.html", "/about"} {
		fmt.Println(base.JoinPath(link))
	}
}
