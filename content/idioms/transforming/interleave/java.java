void main() {
    var hosts = List.of("Ada", "Bo", "Cy");
    var guests = List.of("Xi", "Yan");
    var seats = IntStream.range(
        0,
        Math.min(hosts.size(), guests.size())
    )
        .boxed()
        .flatMap(i -> Stream.of(hosts.get(i), guests.get(i)))
        .toList();
    IO.println(seats);
}
