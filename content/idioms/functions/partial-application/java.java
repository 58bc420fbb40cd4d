int convert(int rate, int amount) {
    return rate * amount;
}

void main() {
    IntUnaryOperator toYen = amount -> convert(160, amount);
    IO.println(toYen.applyAsInt(5) + " " + toYen.applyAsInt(12));
}
