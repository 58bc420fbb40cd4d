void main() {
    var ids = List.of(11, 12, 13, 14, 15);
    ids.stream().gather(Gatherers.windowFixed(2)).forEach(IO::println);
}
