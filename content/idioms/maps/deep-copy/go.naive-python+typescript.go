package main

import (
	"fmt"
	"maps"
)

func main() {
	plan := map[string][]string{"mon": {"gym", "shop"}}

	draft := maps.Clone(plan)
	draft["mon"][0] = "swim"
	fmt.Println(plan)
	fmt.Println(draft)
}
