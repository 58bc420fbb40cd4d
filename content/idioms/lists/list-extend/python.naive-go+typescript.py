args = ["git", "log"]
flags = ["--oneline", "--graph"]
args.append(*flags)
print(args)
