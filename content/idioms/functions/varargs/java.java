void bill(String table, int... prices) {
    int total = IntStream.of(prices).sum();
    IO.println(table + " " + prices.length + " " + total);
}

void main() {
    bill("window", 12, 4, 9);
    bill("bar");
}
