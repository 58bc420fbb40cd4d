package main

import "fmt"

func main() {
	status, ratio := 65, 0.25

	labels := []string{string(status), fmt.Sprint(ratio)}
	fmt.Printf("%q\n", labels)
}
