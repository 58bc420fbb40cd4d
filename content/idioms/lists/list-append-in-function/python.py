def check(name, problems):
    if name == "root":
        problems.append("reserved")


problems = ["taken"]
check("root", problems)
print(problems)
