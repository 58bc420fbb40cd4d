enum Measure {
    METRE("m"),
    GRAM("g");

    final String symbol;

    Measure(String symbol) {
        this.symbol = symbol;
    }

    static Optional<Measure> parse(String text) {
        return Arrays.stream(values())
            .filter(m -> m.symbol.equals(text))
            .findFirst();
    }
}

void main() {
    for (var text : List.of("g", "oz")) {
        IO.println(
            Measure.parse(text)
                .map(m -> "measured in " + m.symbol)
                .orElse("unknown " + text)
        );
    }
}
