stem, page = "report", 7
print(stem + "-" + page + ".pdf")
