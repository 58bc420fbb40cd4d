package main

import "fmt"

func check(name string, problems []string) {
	if name == "root" {
		problems = append(problems, "reserved")
	}
}

func main() {
	problems := []string{"taken"}
	check("root", problems)
	fmt.Println(problems)
}
