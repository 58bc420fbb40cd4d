package main

import "fmt"

type Version struct{ Major, Minor int }

func (v *Version) String() string {
	return fmt.Sprintf("v%d.%d", v.Major, v.Minor)
}

func main() {
	fmt.Println(Version{2, 7})
}
