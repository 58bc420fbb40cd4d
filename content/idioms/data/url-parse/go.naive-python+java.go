package main

import (
	"fmt"
	"log"
	"net/url"
)

func main() {
	u, err := url.Parse("https://example.com:8443/docs?page=2#top")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(u.Scheme, u.Host, u.Port())
	fmt.Println(u.Path, u.RawQuery, u.Fragment)
}
