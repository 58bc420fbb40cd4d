record Seat(int floor, String name) {}

void main() {
    var floors = Map.of("ann", 2, "bo", 1, "cy", 2);
    var pairs = floors
        .entrySet()
        .stream()
        .map(e -> new Seat(e.getValue(), e.getKey()))
        .sorted(
            Comparator.comparingInt(Seat::floor).thenComparing(
                Seat::name
            )
        )
        .toList();
    IO.println(pairs);
}
