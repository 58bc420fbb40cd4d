int eachSeat(List<String> rows) {
    return rows.size();
}

void eachSeat(List<String> rows, BiConsumer<String, String> action) {
    for (var row : rows) action.accept(row, row + 1);
}

void main() {
    var rows = List.of("A", "B");
    eachSeat(rows, (row, seat) -> {
        IO.println("row " + row + " starts at " + seat);
    });
    IO.println(eachSeat(rows));
}
