votes = {}
for drink in ["tea", "mate", "tea", "tea"]:
    votes[drink] += 1
print(votes)
print(votes["cocoa"])
