void main() {
    var call = LocalDateTime.of(2025, 7, 1, 18, 0).atZone(
        ZoneId.of("Europe/London")
    );
    var there = call.withZoneSameInstant(ZoneId.of("Asia/Tokyo"));
    IO.println(there.toLocalDate() + " " + there.getHour());
}
