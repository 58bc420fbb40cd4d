package main

import (
	"encoding/json"
	"fmt"
	"log"
)

func main() {
	data, err := json.Marshal("<b>R&D café</b>")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(string(data))
}
