package main

import (
	"fmt"
	"strings"
)

func main() {
	s := "éCLAIR au CAFÉ"
	fmt.Println(strings.ToUpper(s[:1]) + strings.ToLower(s[1:]))
}
