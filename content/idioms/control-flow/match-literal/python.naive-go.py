for status in [200, 404, 503]:
    match status:
        case 200, 204:
            print("ok")
        case 404:
            print("missing")
        case _:
            print("failed")
