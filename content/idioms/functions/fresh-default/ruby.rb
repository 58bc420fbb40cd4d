def add_tag(tag, tags = []) = tags << tag

p add_tag("new")
p add_tag("sale")
