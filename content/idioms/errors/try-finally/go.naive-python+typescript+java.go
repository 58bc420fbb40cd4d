package main

import "fmt"

// hide
func migrate(table string) error {
	if table == "orders" {
		return fmt.Errorf("%s is busy", table)
	}
	return nil
}

// show

func main() {
	for _, table := range []string{"orders", "users"} {
		fmt.Println("lock", table)
		defer fmt.Println("unlock", table)
		if err := migrate(table); err != nil {
			fmt.Println(err)
		}
	}
}
