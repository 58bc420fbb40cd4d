package main

import "fmt"

func main() {
	header := []string{"city", "zip"}
	row := []string{"Graz", "8010"}

	record := map[string]string{}
	widths := map[string]int{}
	for i, key := range header {
		if i < len(row) {
			record[key] = row[i]
		}
		widths[key] = 0
	}
	fmt.Println(record)
	fmt.Println(widths)
}
