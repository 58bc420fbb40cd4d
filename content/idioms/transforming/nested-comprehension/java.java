void main() {
    var pixels = List.of(List.of(1, 2), List.of(3, 4));
    var brighter = pixels
        .stream()
        .map(row ->
            row
                .stream()
                .map(value -> value * 10)
                .toList()
        )
        .toList();
    IO.println(brighter);
}
