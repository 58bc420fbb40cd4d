tiles = { [0, 0] => "start" }
tiles[[2, 3]] = "gold"
p tiles[[2, 3]]
p tiles.key?([3, 2])
