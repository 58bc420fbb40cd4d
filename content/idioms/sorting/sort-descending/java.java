void main() {
    var words = List.of("pear", "fig", "plum");
    var longestFirst = Comparator.comparingInt(
        String::length
    ).reversed();
    IO.println(words.stream().sorted(longestFirst).toList());
}
