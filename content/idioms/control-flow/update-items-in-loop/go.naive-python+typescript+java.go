package main

import "fmt"

type Task struct {
	Name string
	Done bool
}

func main() {
	tasks := []Task{{Name: "pack"}, {Name: "ship"}}

	for _, task := range tasks {
		task.Done = true
	}
	fmt.Println([]bool{tasks[0].Done, tasks[1].Done})
}
