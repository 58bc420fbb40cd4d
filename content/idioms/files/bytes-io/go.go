package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"log"
)

func main() {
	stream := bytes.NewReader([]byte("RIFFWA"))
	tag := make([]byte, 4)
	for range 2 {
		switch _, err := io.ReadFull(stream, tag); {
		case errors.Is(err, io.EOF), errors.Is(err, io.ErrUnexpectedEOF):
			fmt.Println("truncated")
		case err != nil:
			log.Fatal(err)
		default:
			fmt.Println(string(tag))
		}
	}
}
