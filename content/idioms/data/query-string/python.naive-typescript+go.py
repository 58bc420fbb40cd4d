from urllib.parse import parse_qs, urlencode

query = urlencode({"page": 2, "q": "fish & chips"})
print(query)
print(parse_qs(query).get("q"))
