record Line(int price, int qty, boolean gift) {}

void main() {
    var lines = List.of(
        new Line(4, 3, false),
        new Line(9, 1, true),
        new Line(5, 2, false)
    );
    int total = lines
        .stream()
        .filter(line -> !line.gift())
        .mapToInt(line -> line.price() * line.qty())
        .sum();
    IO.println(total);
}
