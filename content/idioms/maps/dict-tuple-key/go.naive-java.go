package main

import "fmt"

type Point struct{ X, Y int }

func main() {
	tiles := map[*Point]string{{0, 0}: "start"}
	tiles[&Point{2, 3}] = "gold"
	fmt.Println(tiles[&Point{2, 3}])
	_, ok := tiles[&Point{3, 2}]
	fmt.Println(ok)
}
