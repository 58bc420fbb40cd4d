package main

import (
	"fmt"
	"strings"
)

func main() {
	settings := map[string]any{"name": "api", "ratio": 2}

	if name, ok := settings["name"].(string); ok {
		fmt.Println(strings.ToUpper(name))
	}
	fmt.Println(settings["ratio"].(float64) * 1.25)
}
