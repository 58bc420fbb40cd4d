package main

import "fmt"

func add(pets map[string][]string, owner, pet string) {
	list, ok := pets[owner]
	if !ok {
		list = []string{}
		pets[owner] = list
	}
	list = append(list, pet)
}

func main() {
	pets := map[string][]string{"ann": {"cat"}}
	add(pets, "ann", "dog")
	add(pets, "bo", "fish")
	fmt.Println(pets)
}
