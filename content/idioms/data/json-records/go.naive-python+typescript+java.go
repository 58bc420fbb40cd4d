package main

import (
	"encoding/json"
	"fmt"
	"log"
)

type User struct {
	name  string
	email *string
}

func main() {
	var user User
	err := json.Unmarshal([]byte(`{"name": "Ann", "email": null}`), &user)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(user.name)

	data, err := json.Marshal(user)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(string(data))
}
