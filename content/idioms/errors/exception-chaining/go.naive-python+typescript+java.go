package main

import (
	"errors"
	"fmt"
	"strconv"
)

func parsePort(text string) (int, error) {
	port, err := strconv.Atoi(text)
	if err != nil {
		return 0, fmt.Errorf("bad port %s: %v", text, err)
	}
	return port, nil
}

func main() {
	_, err := parsePort("http")
	fmt.Println(errors.Is(err, strconv.ErrSyntax))
}
