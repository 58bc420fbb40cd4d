package main

import "fmt"

type Player struct{ Health int }

func heal(player Player) {
	player.Health += 25
}

func main() {
	hero := Player{Health: 40}
	heal(hero)
	fmt.Println(hero.Health)
}
