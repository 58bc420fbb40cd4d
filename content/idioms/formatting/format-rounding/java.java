void main() {
    for (var amount : List.of(2.675, 0.125)) {
        var stored = new BigDecimal(amount);
        IO.println(stored.setScale(2, RoundingMode.HALF_EVEN));
    }
}
