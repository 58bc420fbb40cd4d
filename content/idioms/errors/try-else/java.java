void main() {
    for (var text : List.of("2024-02-29", "2023-02-29")) {
        LocalDate day;
        try {
            day = LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            IO.println("no such date");
            continue;
        }
        IO.println("booked in " + day.getYear());
    }
}
