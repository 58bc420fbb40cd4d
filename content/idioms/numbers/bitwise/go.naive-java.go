package main

import "fmt"

func main() {
	mode := 0b0110
	fmt.Println(mode&0b0011, mode|0b0001, mode^0b1111)
	fmt.Println(mode & ~0b0010)
	fmt.Println(mode<<2, mode>>1)
}
