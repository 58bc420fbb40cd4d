package main

import "fmt"

func main() {
	for _, x := range []float64{12345678.5, 0.00025} {
		fmt.Println(fmt.Sprint(x))
	}
}
