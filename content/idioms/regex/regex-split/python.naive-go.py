import re

separator = re.compile(r"\s*[,;]\s*")
print(separator.split("red, green ;blue,black", -1))
