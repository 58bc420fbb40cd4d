void main() {
    var paris = OffsetDateTime.parse("2025-06-01T12:00:00+02:00");
    var utc = OffsetDateTime.parse("2025-06-01T10:00:00Z");
    IO.println(paris.isBefore(utc) + " " + paris.isEqual(utc));
}
