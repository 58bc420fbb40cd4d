void main() {
    var changes = List.of(30, -50, 20);
    int level = changes
        .stream()
        .gather(
            Gatherers.fold(() -> 10, (acc, n) -> Math.max(0, acc + n))
        )
        .findFirst()
        .orElseThrow();
    IO.println(level);
}
