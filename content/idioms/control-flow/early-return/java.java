String withdraw(int balance, int amount) {
    if (amount <= 0) return "invalid";
    if (amount > balance) return "declined";
    return "left " + (balance - amount);
}

void main() {
    for (int amount : List.of(-5, 80, 20)) {
        IO.println(withdraw(50, amount));
    }
}
