void main() {
    for (var x : List.of(7.14862, 2.675)) {
        var rounded = new BigDecimal(x).setScale(
            2,
            RoundingMode.HALF_EVEN
        );
        IO.println(rounded.doubleValue());
    }
}
