void main() {
    var olympics = Stream.iterate(2028, year -> year + 4);
    IO.println(olympics.limit(3).toList());
}
