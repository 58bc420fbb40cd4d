import base64

text = base64.b64encode(b"ann:secret")
print(f"{text}")
print(base64.b64decode(text).decode())
