void main() {
    var start = LocalDateTime.of(2025, 1, 30, 23, 0);
    var due = start.plusDays(2).plusMinutes(90);
    IO.println(due.toLocalDate() + " " + due.getHour());
    IO.println(start.minusWeeks(1).toLocalDate());
}
