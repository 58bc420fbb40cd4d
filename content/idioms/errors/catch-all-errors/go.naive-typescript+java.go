package main

import "fmt"

// hide
func process(job int) int {
	if job < 0 {
		panic("negative job")
	}
	return 60 / job
}

// show

func main() {
	for _, job := range []int{0, -1, 5} {
		defer func() {
			if recover() != nil {
				fmt.Println("job", job, "failed")
			}
		}()
		fmt.Println(process(job))
	}
}
