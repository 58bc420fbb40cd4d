import re

print(
    re.sub(r"_([a-z])", lambda _, c: c.upper(), "max_retry_count")
)
