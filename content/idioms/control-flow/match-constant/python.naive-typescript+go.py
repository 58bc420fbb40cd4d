SSH = 22
HTTPS = 443

for port in [443, 25]:
    match port:
        case SSH:
            print("shell")
        case HTTPS:
            print("web")
        case _:
            print("other")
