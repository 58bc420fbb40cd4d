for text in ["true", "FALSE", "maybe"]:
    flag = bool(text)
    print(flag, int(flag))
