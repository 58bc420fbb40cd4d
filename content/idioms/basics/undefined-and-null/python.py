for patch in [{}, {"phone": None}, {"phone": "555"}]:
    if "phone" not in patch:
        print("keep")
    elif patch["phone"] is None:
        print("clear")
    else:
        print("set", patch["phone"])
