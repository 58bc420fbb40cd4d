package main

import "fmt"

func describe(value any) string {
	switch v := value.(type) {
	case int:
		return fmt.Sprintf("number %d", v+1)
	case string:
		return "text " + v
	default:
		return "something else"
	}
}

func main() {
	for _, value := range []any{41, "hello", 2.5} {
		fmt.Println(describe(value))
	}
}
