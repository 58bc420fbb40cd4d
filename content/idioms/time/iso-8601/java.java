void main() {
    var created = OffsetDateTime.parse("2025-06-01T09:30:00+02:00");
    IO.println(created.getHour());
    var iso = DateTimeFormatter.ISO_OFFSET_DATE_TIME;
    IO.println(created.format(iso));
}
