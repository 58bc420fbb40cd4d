package main

import "fmt"

func addTag(tag string, tags []string) []string {
	return append(tags, tag)
}

func main() {
	fmt.Println(addTag("new", nil))
	fmt.Println(addTag("sale", nil))
}
