p "api.example.org".split(".")
p "GET|/home".split("|")
