void main() {
    var now = Instant.now();
    var today = LocalDate.now();
    var past = Instant.parse("2020-01-01T00:00:00Z");
    IO.println(now.isAfter(past) + " " + (today.getYear() >= 2020));
}
