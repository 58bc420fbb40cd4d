path = "src/app/main.c"
print(path.index("/"), path.rindex("/"))
if path.index("?") == -1:
    print("no query")
