void main() {
    var words = List.of("fig", "pear", "yam", "plum");
    var byLength = words
        .stream()
        .collect(Collectors.groupingBy(String::length));
    IO.println(byLength);
}
