package main

import (
	"cmp"
	"fmt"
)

func main() {
	stock := map[string]int{"apple": 4, "pear": 0}

	for _, item := range []string{"apple", "pear", "fig"} {
		fmt.Println(item, cmp.Or(stock[item], 10))
	}
}
