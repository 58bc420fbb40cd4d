List<Integer> draws(long seed) {
    var rng = new Random(seed);
    return Stream.generate(() -> rng.nextInt(100))
        .limit(5)
        .toList();
}

void main() {
    var first = draws(42);
    IO.println(first.equals(draws(42)) + " " + first.equals(draws(43)));
}
