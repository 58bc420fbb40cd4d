void main() {
    var start = LocalDate.of(2024, 2, 28);
    var end = LocalDate.of(2024, 3, 2);
    start.datesUntil(end).forEach(IO::println);
}
