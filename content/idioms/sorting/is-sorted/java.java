void main() {
    for (var stamps : List.of(List.of(1, 4, 4, 9), List.of(1, 9, 4))) {
        IO.println(
            IntStream.range(1, stamps.size()).allMatch(
                i -> stamps.get(i - 1) <= stamps.get(i)
            )
        );
    }
}
