int withdraw(int balance, int amount) {
    if (amount > balance) {
        int gap = amount - balance;
        throw new IllegalArgumentException("short by " + gap);
    }
    return balance - amount;
}

void main() {
    try {
        IO.println(withdraw(100, 130));
    } catch (IllegalArgumentException e) {
        IO.println("refused: " + e.getMessage());
    }
}
