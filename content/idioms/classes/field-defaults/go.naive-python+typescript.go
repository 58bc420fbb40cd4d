package main

import "fmt"

type Job struct {
	Name    string
	Retries int
	Tags    []string
}

func NewJob(name string) Job { return Job{Name: name, Retries: 3} }

func main() {
	fmt.Printf("%+v\n", Job{Name: "backup"})
	deploy := NewJob("deploy")
	deploy.Retries = 0
	fmt.Printf("%+v\n", deploy)
}
