package main

import (
	"fmt"
	"sync"
)

var mu sync.Mutex

func logLocked(line string) { fmt.Println(line) }

func Log(line string) {
	mu.Lock()
	defer mu.Unlock()
	logLocked(line)
}

func LogAll(lines ...string) {
	mu.Lock()
	defer mu.Unlock()
	for _, line := range lines {
		Log(line)
	}
}

func main() {
	LogAll("begin", "commit")
}
