void main() {
    var paris = ZoneId.of("Europe/Paris");
    var alarm = LocalDateTime.of(2025, 3, 29, 7, 0).atZone(paris);
    IO.println(alarm.plusDays(1).getHour());
}
