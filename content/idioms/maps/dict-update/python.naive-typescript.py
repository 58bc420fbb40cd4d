headers = {"accept": "text", "lang": "en"}
headers = headers.update({"accept": "json", "token": "abc"})
print(headers)
