package main

import "fmt"

type Meter struct{ Total int }

func (m Meter) Add(amount int) { m.Total += amount }

func main() {
	var meter Meter
	meter.Add(3)
	meter.Add(4)
	fmt.Println(meter.Total)
}
