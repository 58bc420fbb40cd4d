void main() {
    var uptime = Duration.ofSeconds(93_784);
    IO.println(
        "%d:%02d:%02d".formatted(
            uptime.toHours(),
            uptime.toMinutesPart(),
            uptime.toSecondsPart()
        )
    );
}
