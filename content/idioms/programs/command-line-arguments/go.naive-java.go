package main

import (
	"fmt"
	"os"
)

func main() {
	// hide
	os.Args[0] = "./tool" // The real path varies.
	// show
	command, paths := os.Args[0], os.Args[1:]
	fmt.Println(command)
	fmt.Printf("%q\n", paths)
}
