package main

import "fmt"

type FieldError struct{ Field string }

func (e *FieldError) Error() string { return "bad " + e.Field }

func validate(age int) error {
	var err *FieldError
	if age < 0 {
		err = &FieldError{"age"}
	}
	return err
}

func main() {
	fmt.Println(validate(-1) == nil)
	fmt.Println(validate(30) == nil)
}
