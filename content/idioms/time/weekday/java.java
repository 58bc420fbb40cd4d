void main() {
    for (int n : List.of(6, 8)) {
        var day = LocalDate.of(2025, 6, n);
        int index = day.getDayOfWeek().getValue() - 1;
        IO.println(index + " " + (index >= 5));
    }
}
