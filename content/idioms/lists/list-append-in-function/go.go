package main

import "fmt"

func check(name string, problems []string) []string {
	if name == "root" {
		problems = append(problems, "reserved")
	}
	return problems
}

func main() {
	problems := []string{"taken"}
	problems = check("root", problems)
	fmt.Println(problems)
}
