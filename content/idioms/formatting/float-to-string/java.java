void main() {
    for (var x : List.of(12345678.5, 0.00025)) {
        var exact = BigDecimal.valueOf(x).stripTrailingZeros();
        IO.println(exact.toPlainString());
    }
}
