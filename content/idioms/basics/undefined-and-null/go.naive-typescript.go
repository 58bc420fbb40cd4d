package main

import "fmt"

func main() {
	patches := []map[string]any{{}, {"phone": nil}, {"phone": "555"}}
	for _, patch := range patches {
		if phone := patch["phone"]; phone == nil {
			fmt.Println("keep")
		} else {
			fmt.Println("set", phone)
		}
	}
}
