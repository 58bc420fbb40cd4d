void main() {
    var lines = List.of("red green", "blue", "cyan pink");
    var words = lines
        .stream()
        .flatMap(line -> Arrays.stream(line.split(" ")))
        .toList();
    IO.println(words);
}
