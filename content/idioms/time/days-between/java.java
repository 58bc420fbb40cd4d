void main() {
    var start = LocalDate.of(2025, 1, 1);
    var end = LocalDate.of(2025, 3, 10);
    long days = ChronoUnit.DAYS.between(start, end);
    IO.println(days + " " + Duration.ofDays(days).toSeconds());
}
