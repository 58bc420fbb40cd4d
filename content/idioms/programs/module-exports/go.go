package main

import "fmt"

func fee(net int) int { return min(net, 40) }

// Gross is exported; fee is seen only inside this package.
func Gross(net int) int { return net + fee(net) }

func main() {
	fmt.Println(Gross(200))
}
