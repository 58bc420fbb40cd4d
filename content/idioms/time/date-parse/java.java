void main() {
    var layout = DateTimeFormatter.ofPattern(
        "d/M/uuuu"
    ).withResolverStyle(ResolverStyle.STRICT);
    for (var text : List.of("24/12/2025", "9/3/2025", "soon")) {
        try {
            IO.println(LocalDate.parse(text, layout));
        } catch (DateTimeParseException e) {
            IO.println("not a date");
        }
    }
}
