package main

import "fmt"

type Config struct{ Retries int }

func connect(cfg Config) {
	if cfg.Retries == 0 {
		cfg.Retries = 3
	}
	fmt.Println("retries", cfg.Retries)
}

func main() {
	connect(Config{})
	connect(Config{Retries: 0})
}
