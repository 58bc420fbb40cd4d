void main() {
    var billed = LocalDate.of(2025, 1, 31);
    IO.println(billed.plusMonths(1));
}
