void main() {
    var rows = List.of(List.of(1, 2, 3), List.of(4, 5, 6));
    var columns = IntStream.range(0, rows.getFirst().size())
        .mapToObj(i ->
            rows
                .stream()
                .map(row -> row.get(i))
                .toList()
        )
        .toList();
    IO.println(columns);
}
