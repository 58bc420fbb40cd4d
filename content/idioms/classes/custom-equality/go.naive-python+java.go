package main

import (
	"fmt"
	"strings"
)

type Tag struct{ Text string }

func (t Tag) Key() string          { return strings.ToLower(t.Text) }
func (t Tag) Equal(other Tag) bool { return t.Key() == other.Key() }

func main() {
	a, b := Tag{"News"}, Tag{"news"}
	fmt.Println(a == b)
	fmt.Println(len(map[Tag]bool{a: true, b: true}))
}
