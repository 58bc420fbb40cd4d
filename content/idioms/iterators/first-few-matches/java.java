void main() {
    var squares = LongStream.rangeClosed(1, 1_000_000_000).map(
        n -> n * n
    );
    var found = squares.filter(s -> s % 10 == 6).limit(3);
    IO.println(found.boxed().toList());
}
