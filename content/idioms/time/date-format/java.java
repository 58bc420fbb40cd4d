void main() {
    var sent = LocalDateTime.of(2024, 12, 30, 15, 4);
    IO.println(
        sent.format(DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm"))
    );

    var named = DateTimeFormatter.ofPattern("EEE dd MMM", Locale.US);
    IO.println(sent.format(named));
}
