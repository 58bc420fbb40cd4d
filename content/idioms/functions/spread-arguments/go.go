package main

import "fmt"

func route(vehicle string, stops ...string) {
	fmt.Println(vehicle, "calls at", len(stops), "stops")
}

func main() {
	stops := []string{"Bath", "Frome", "Wells"}
	route("bus", stops...)
}
