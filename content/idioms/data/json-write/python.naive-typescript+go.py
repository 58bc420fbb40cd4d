import json

user = {"name": "Ann", "age": 30, "admin": False}
print(json.dumps(user))
