void main() {
    var reserved = IntStream.of(22, 80);
    var spare = IntStream.range(8000, 8002);
    IntStream.concat(reserved, spare).forEach(IO::println);
}
