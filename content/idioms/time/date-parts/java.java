void main() {
    var launch = LocalDateTime.of(2025, 3, 9, 14, 30);
    IO.println(
        "%d %d %d %d".formatted(
            launch.getYear(),
            launch.getMonthValue(),
            launch.getDayOfMonth(),
            launch.getHour()
        )
    );
    IO.println(launch.toLocalDate());
}
