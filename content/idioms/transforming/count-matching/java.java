void main() {
    var rolls = List.of(6, 2, 6, 5, 1);
    IO.println(Collections.frequency(rolls, 6));
    IO.println(
        rolls
            .stream()
            .filter(roll -> roll > 3)
            .count()
    );
}
