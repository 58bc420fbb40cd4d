p "apple" < "banana"
p "apple" < "Banana"
p "10" < "9"
