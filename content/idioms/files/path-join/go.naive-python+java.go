package main

import (
	"fmt"
	"path/filepath"
)

func main() {
	fmt.Println(filepath.Join("/app", "static", "logo.svg"))

	for _, part := range []string{"logs/app.log", "/data/report.csv"} {
		fmt.Println(filepath.Join("/app", part))
	}
}
