void main() {
    var price = 2.5;
    int quantity = 3,
        discount = 1;
    IO.println(price * quantity - discount);
    IO.println(-(quantity + discount) * 2);
}
