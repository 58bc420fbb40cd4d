void main() {
    var sides = List.of(3, -1, 4, 0);
    var areas = sides
        .stream()
        .filter(side -> side > 0)
        .map(side -> side * side)
        .toList();
    IO.println(areas);
}
