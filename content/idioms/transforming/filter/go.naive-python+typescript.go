package main

import (
	"fmt"
	"slices"
	"strings"
)

func main() {
	files := []string{"app.log", "notes.txt", "db.log"}

	logs := slices.DeleteFunc(files, func(s string) bool {
		return !strings.HasSuffix(s, ".log")
	})
	fmt.Println(logs)
	fmt.Println(files)
}
