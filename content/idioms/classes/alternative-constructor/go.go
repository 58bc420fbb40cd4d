package main

import "fmt"

type Length struct{ Feet, Inches int }

func LengthFromInches(total int) Length {
	inches := (total%12 + 12) % 12 // % alone can be negative
	return Length{Feet: (total - inches) / 12, Inches: inches}
}

func main() {
	fmt.Printf("%+v\n", LengthFromInches(70))
}
