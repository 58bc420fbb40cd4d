void main() {
    var scores = List.of(7, 2, 9);
    List<Function<List<Integer>, Integer>> measures = List.of(
        Collections::min,
        Collections::max,
        List::size
    );
    IO.println(
        measures
            .stream()
            .map(f -> f.apply(scores))
            .toList()
    );
}
