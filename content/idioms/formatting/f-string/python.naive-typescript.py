name, unread = "Ada", 3
print(f"Hi ${name}, you have ${unread + 1} messages")
