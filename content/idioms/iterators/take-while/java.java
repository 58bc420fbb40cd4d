void main() {
    var temps = List.of(-4, -2, 3, -1, 6);
    IO.println(
        temps
            .stream()
            .takeWhile(t -> t < 0)
            .toList()
    );
    IO.println(
        temps
            .stream()
            .dropWhile(t -> t < 0)
            .toList()
    );
}
