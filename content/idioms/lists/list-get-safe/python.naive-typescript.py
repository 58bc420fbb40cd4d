words = ["copy", "notes.txt"]
for i in [1, 2]:
    print(words[i] or "stdout")
