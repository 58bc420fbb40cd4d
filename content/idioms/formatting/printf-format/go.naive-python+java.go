package main

import "fmt"

func main() {
	host, port, used := "db1", 5432, 80

	fmt.Printf("%s:%s is %d%% full\n", host, port, used)
	fmt.Printf("%[1]s:%[2]d (ssh %[1]s)\n", host, port)
}
