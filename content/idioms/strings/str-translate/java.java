void main() {
    var table = Map.of(",", ".", ".", ",", "$", "");
    IO.println(
        "$1,234.50"
            .codePoints()
            .mapToObj(Character::toString)
            .map(c -> table.getOrDefault(c, c))
            .collect(Collectors.joining())
    );
}
