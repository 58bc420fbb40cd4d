package main

import "fmt"

func gcd(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return max(a, -a)
}

func lcm(a, b int) int {
	if b == 0 {
		return 0
	}
	m := a / gcd(a, b) * b
	return max(m, -m)
}

func main() {
	fmt.Println(gcd(1920, 1080), lcm(4, 6))
}
