package main

import "fmt"

type Measure string

const (
	Metre Measure = "m"
	Gram  Measure = "g"
)

func main() {
	for _, text := range []string{"g", "oz"} {
		fmt.Println("measured in", Measure(text))
	}
}
