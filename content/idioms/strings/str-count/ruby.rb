word = "banana"
puts word.count("a")
puts word.scan("ana").size
