def add_tag(tag, tags=[]):
    tags.append(tag)
    return tags


print(add_tag("new"))
print(add_tag("sale"))
