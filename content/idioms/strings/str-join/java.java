void main() {
    IO.println(String.join(", ", List.of("red", "green", "blue")));

    var octets = List.of(192, 168, 0, 1);
    IO.println(
        octets
            .stream()
            .map(String::valueOf)
            .collect(Collectors.joining("."))
    );
}
