void main() {
    var words = List.of("fig", "pear", "banana");
    var lengths = words
        .stream()
        .collect(Collectors.toMap(word -> word, String::length));
    IO.println(lengths);
}
