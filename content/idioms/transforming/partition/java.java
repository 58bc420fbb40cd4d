void main() {
    var times = List.of(120, 950, 80, 600);
    var isFast = times
        .stream()
        .collect(Collectors.partitioningBy(ms -> ms < 500));
    IO.println(isFast.get(true));
    IO.println(isFast.get(false));
}
