package main

import "fmt"

type Ticket struct{ Status string }

func resolve(ticket Ticket) { ticket.Status = "closed" }

func main() {
	ticket := Ticket{Status: "open"}
	resolve(ticket)
	fmt.Println(ticket.Status)
}
