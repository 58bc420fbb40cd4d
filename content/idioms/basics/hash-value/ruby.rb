p ["eu", 7].hash == ["eu", 3 + 4].hash
buckets = (0...100).map { ["eu", it].hash % 8 }
p buckets.all?(0...8)
