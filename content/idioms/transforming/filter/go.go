package main

import (
	"fmt"
	"strings"
)

func main() {
	files := []string{"app.log", "notes.txt", "db.log"}

	var logs []string
	for _, name := range files {
		if strings.HasSuffix(name, ".log") {
			logs = append(logs, name)
		}
	}
	fmt.Println(logs)
	fmt.Println(files)
}
