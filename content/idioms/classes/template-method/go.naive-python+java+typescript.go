package main

import "fmt"

type Report struct{}

func (Report) Title() string     { return "Untitled" }
func (r Report) Heading() string { return "# " + r.Title() }

type Sales struct{ Report }

func (Sales) Title() string { return "Sales" }

func main() {
	fmt.Println(Report{}.Heading())
	fmt.Println(Sales{}.Heading())
}
