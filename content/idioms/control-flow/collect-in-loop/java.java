record Line(String item, int price) {}

void main() {
    var lines = List.of(
        new Line("tea", 4),
        new Line("cake", 0),
        new Line("soup", 9)
    );
    var paid = lines
        .stream()
        .filter(l -> l.price() > 0)
        .toList();
    var items = paid.stream().map(Line::item).toList();
    var stats = paid.stream().mapToInt(Line::price).summaryStatistics();
    IO.println(items + " " + stats.getSum() + " " + stats.getMax());
}
