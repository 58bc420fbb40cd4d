package main

import (
	"fmt"
	"slices"
)

func main() {
	tracks := []string{"intro", "ad", "song", "talk", "news", "outro"}
	fmt.Println(tracks[1])
	tracks = slices.Delete(tracks, 1, 1)
	tracks = slices.Delete(tracks, 2, 2)
	fmt.Println(tracks)
}
