package main

import (
	"fmt"
	"sync"
)

type Codec struct{ name string }

var setup = sync.OnceFunc(func() { fmt.Println("loading tables") })

func NewCodec(name string) Codec {
	setup()
	fmt.Println("codec", name)
	return Codec{name}
}

func main() {
	fmt.Println("started")
	NewCodec("gzip")
	NewCodec("zstd")
}
