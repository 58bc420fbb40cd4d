void main() {
    for (var x : List.of(3.14159, 2.675)) {
        var rounded = new BigDecimal(x).setScale(2, RoundingMode.HALF_EVEN);
        IO.println(rounded.doubleValue());
    }
}
