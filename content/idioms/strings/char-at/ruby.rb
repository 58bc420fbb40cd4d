grade = "B+"
puts grade[1]

status = "👍ok"
puts status[1]
