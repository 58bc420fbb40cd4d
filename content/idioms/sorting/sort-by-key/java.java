void main() {
    var seats = IntStream.rangeClosed(1, 13).boxed().toList();
    // Even seats board first
    IO.println(
        seats
            .stream()
            .sorted(Comparator.comparingInt(seat -> seat % 2))
            .toList()
    );
}
