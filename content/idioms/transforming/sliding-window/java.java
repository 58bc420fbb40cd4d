void main() {
    for (var meter : List.of(List.of(100, 130, 145), List.of(100))) {
        var used = meter
            .stream()
            .gather(Gatherers.windowSliding(2))
            .filter(pair -> pair.size() == 2)
            .map(pair -> pair.getLast() - pair.getFirst())
            .toList();
        IO.println(used);
    }
}
