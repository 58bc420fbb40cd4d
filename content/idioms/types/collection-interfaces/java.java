int letters(Iterable<String> words) {
    int total = 0;
    for (var word : words) total += word.length();
    return total;
}

void main() {
    var names = List.of("ann", "robert");
    var ages = Map.of("eve", 30);
    var parts = Arrays.asList("a,bc".split(","));
    IO.println(
        letters(names) +
            " " +
            letters(ages.keySet()) +
            " " +
            letters(parts)
    );
}
