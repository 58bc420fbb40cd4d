package main

import (
	"encoding/json"
	"fmt"
	"log"
)

type Job struct {
	Retries  int    `json:"retries"`
	Priority int    `json:"priority,omitempty"`
	Owner    string `json:"owner,omitempty"`
}

func main() {
	job := Job{Retries: 3}
	err := json.Unmarshal([]byte(`{"priority": 0}`), &job)
	if err != nil {
		log.Fatal(err)
	}
	data, err := json.Marshal(job)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(string(data))
}
