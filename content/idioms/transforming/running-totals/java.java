void main() {
    var payments = List.of(50, -20, 35);
    var totals = payments
        .stream()
        .gather(Gatherers.scan(() -> 0, Integer::sum))
        .toList();
    IO.println(totals);
}
