import re

print(re.sub(r"(\d+)", "${1}px", "margin: 10 24"))
