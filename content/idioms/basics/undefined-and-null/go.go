package main

import "fmt"

func main() {
	patches := []map[string]any{{}, {"phone": nil}, {"phone": "555"}}
	for _, patch := range patches {
		switch phone, ok := patch["phone"]; {
		case !ok:
			fmt.Println("keep")
		case phone == nil:
			fmt.Println("clear")
		default:
			fmt.Println("set", phone)
		}
	}
}
