// hide
long countPrimes(int limit) {
    return IntStream.range(2, limit)
        .filter(n ->
            IntStream.rangeClosed(2, (int) Math.sqrt(n)).allMatch(
                d -> n % d != 0
            )
        )
        .count();
}

// show
void main() {
    var limits = List.of(100, 1_000, 10_000);
    var counts = limits
        .parallelStream()
        .map(this::countPrimes)
        .toList();
    IO.println(counts);
}
