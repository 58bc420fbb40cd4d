for text in ["true", "FALSE", "maybe"]:
    flag = text.lower() == "true"
    print(flag, int(flag))
