void main() {
    var words = List.of("plum", "fig", "pear", "kiwi");
    var labels = words
        .stream()
        .filter(word -> word.length() > 3)
        .map(String::toUpperCase)
        .sorted()
        .limit(2)
        .toList();
    IO.println(labels);
}
