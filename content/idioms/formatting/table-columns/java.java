record Row(String name, String state) {}

void main() {
    var rows = List.of(
        new Row("NAME", "STATE"),
        new Row("scheduler", "up"),
        new Row("db", "down")
    );
    var width = rows
        .stream()
        .mapToInt(row -> row.name().length())
        .max()
        .orElseThrow();
    for (var row : rows) {
        System.out.printf(
            "%-" + width + "s  %s%n",
            row.name(),
            row.state()
        );
    }
}
