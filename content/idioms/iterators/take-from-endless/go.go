package main

import "fmt"

func olympics(yield func(int) bool) {
	for year := 2028; yield(year); year += 4 {
	}
}

func main() {
	var years []int
	for year := range olympics {
		if len(years) == 3 {
			break
		}
		years = append(years, year)
	}
	fmt.Println(years)
}
