Optional<Integer> parse(String cell) {
    try {
        return Optional.of(Integer.parseInt(cell));
    } catch (NumberFormatException _) {
        return Optional.empty();
    }
}

void main() {
    var cells = List.of("12", "n/a", "0", "");
    var numbers = cells
        .stream()
        .map(this::parse)
        .flatMap(Optional::stream)
        .toList();
    IO.println(numbers);
}
