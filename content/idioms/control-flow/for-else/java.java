void main() {
    var tables = List.of(2, 4, 6);
    for (int party : List.of(3, 8)) {
        tables
            .stream()
            .filter(seats -> seats >= party)
            .findFirst()
            .ifPresentOrElse(
                seats -> IO.println("table for " + seats),
                () -> IO.println("no table")
            );
    }
}
