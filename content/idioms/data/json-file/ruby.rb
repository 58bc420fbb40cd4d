require "json"

File.write("scores.json", JSON.generate({ ann: [9, 7], bo: [] }))
p JSON.load_file("scores.json")
