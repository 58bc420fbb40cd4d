package main

import "fmt"

func main() {
	fmt.Println("ネコ" == "\u30cd\u30b3")
	fmt.Println("café" == "caf\u00e9")
	fmt.Println("😀" == "\U0001f600")
}
