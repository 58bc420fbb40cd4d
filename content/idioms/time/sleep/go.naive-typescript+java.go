package main

import (
	"fmt"
	"time"
)

func main() {
	const pause = 200
	time.Sleep(pause)
	// hide
	if pause > 190*time.Millisecond {
		fmt.Println("waited")
	} else {
		fmt.Println("too short")
	}
	// show
}
