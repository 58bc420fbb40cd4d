package main

import (
	"encoding/csv"
	"fmt"
	"log"
	"os"
	"slices"
)

func main() {
	// hide
	seed := []byte("city,rank\n\"Paris, TX\",2\nOslo,1\n")
	if err := os.WriteFile("cities.csv", seed, 0o644); err != nil {
		log.Fatal(err)
	}
	// show
	file, err := os.Open("cities.csv")
	if err != nil {
		log.Fatal(err)
	}
	defer file.Close()
	rows, err := csv.NewReader(file).ReadAll()
	if err != nil {
		log.Fatal(err)
	}
	if len(rows) == 0 {
		return
	}
	city := slices.Index(rows[0], "city")
	rank := slices.Index(rows[0], "rank")
	for _, row := range rows[1:] {
		fmt.Println(row[rank], row[city])
	}
}
