package main

import "fmt"

func main() {
	hosts := []string{"Ada", "Bo", "Cy"}
	guests := []string{"Xi", "Yan"}
	var seats []string
	for i := range min(len(hosts), len(guests)) {
		seats = append(seats, hosts[i], guests[i])
	}
	fmt.Println(seats)
}
