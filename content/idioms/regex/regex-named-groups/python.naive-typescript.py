import re

pattern = r"(?<user>\w+)@(?<host>[\w.]+)"
if match := re.search(pattern, "ssh ada@example.org"):
    print(match["host"], match["user"])
