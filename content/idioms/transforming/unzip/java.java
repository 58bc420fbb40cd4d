record Point(int x, int y) {}

void main() {
    var points = List.of(
        new Point(1, 10),
        new Point(2, 40),
        new Point(3, 90)
    );
    IO.println(points.stream().map(Point::x).toList());
    IO.println(points.stream().map(Point::y).toList());
}
