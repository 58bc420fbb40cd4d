price, quantity, discount = 2.5, 3, 1
p price * quantity - discount
p(-(quantity + discount) * 2)
