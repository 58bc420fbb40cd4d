def describe(value):
    if isinstance(value, int):
        return f"number {value + 1}"
    if isinstance(value, str):
        return f"text {value}"
    return "something else"


for value in [41, "hello", 2.5]:
    print(describe(value))
