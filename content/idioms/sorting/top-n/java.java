void main() {
    var scores = List.of(61, 98, 75, 98, 40);
    IO.println(
        scores
            .stream()
            .sorted(Comparator.reverseOrder())
            .limit(3)
            .toList()
    );
}
