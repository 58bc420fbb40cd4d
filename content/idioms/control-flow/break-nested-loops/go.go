package main

import "fmt"

func main() {
	found := "full"
rows:
	for r, row := range []string{"xxx", "x..", "..x"} {
		for s, seat := range []rune(row) {
			if seat == '.' {
				found = fmt.Sprintf("row %d seat %d", r, s)
				break rows
			}
		}
	}
	fmt.Println(found)
}
