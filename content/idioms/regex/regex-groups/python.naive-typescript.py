import re

if match := re.match(r"(\d+)x(\d+)", "photo-640x480.jpg"):
    print(match[0], match[1], match[2])
