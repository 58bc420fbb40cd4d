for patch in [{}, {"phone": None}, {"phone": "555"}]:
    phone = patch.get("phone")
    if phone is None:
        print("keep")
    else:
        print("set", phone)
