void main() {
    for (int year : List.of(2024, 2025)) {
        try {
            IO.println(LocalDate.of(year, 2, 29));
        } catch (DateTimeException e) {
            IO.println("no such day");
        }
    }
}
