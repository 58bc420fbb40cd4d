package main

import "fmt"

type Till struct{ Total int }

func (t *Till) Add(cents int) { t.Total += cents }

func eachSale(handle func(int)) {
	for _, cents := range []int{250, 400} {
		handle(cents)
	}
}

func main() {
	var till Till
	eachSale(till.Add)
	fmt.Println(till.Total)
}
