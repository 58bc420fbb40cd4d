package main

import "fmt"

func main() {
	for _, status := range []int{200, 404, 503} {
		switch status {
		case 200:
		case 204:
			fmt.Println("ok")
		case 404:
			fmt.Println("missing")
		default:
			fmt.Println("failed")
		}
	}
}
