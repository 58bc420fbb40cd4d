package main

import (
	"encoding/json"
	"fmt"
	"log"
	"strings"
)

func main() {
	var matches []string
	for _, name := range []string{"Ann", "Bo"} {
		if strings.HasPrefix(name, "Z") {
			matches = append(matches, name)
		}
	}
	data, err := json.Marshal(matches)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(string(data))
}
