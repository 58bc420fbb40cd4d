void main() {
    var lists = List.of(
        List.of(1, 2, 3),
        List.of(9, 8),
        List.of(4),
        List.of(5, 6)
    );
    IO.println(
        lists
            .stream()
            .sorted(Comparator.comparingInt(List::size))
            .toList()
    );
}
