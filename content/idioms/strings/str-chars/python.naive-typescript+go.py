word = "año"
for letter in word:
    print(letter)
print(word.split(""))
