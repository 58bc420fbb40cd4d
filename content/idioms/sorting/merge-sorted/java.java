void main() {
    var a = List.of(1, 4, 9);
    var b = List.of(2, 4, 12, 15);
    IO.println(Stream.concat(a.stream(), b.stream()).sorted().toList());
}
