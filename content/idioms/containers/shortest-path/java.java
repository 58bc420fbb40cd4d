Optional<List<String>> route(
    Map<String, List<String>> links,
    String start,
    String goal
) {
    var queue = new ArrayDeque<>(List.of(List.of(start)));
    var seen = new HashSet<>(Set.of(start));
    while (!queue.isEmpty()) {
        var path = queue.remove();
        if (path.getLast().equals(goal)) return Optional.of(path);
        for (var stop : links.getOrDefault(path.getLast(), List.of())) {
            if (!seen.add(stop)) continue;
            var longer = new ArrayList<>(path);
            longer.add(stop);
            queue.add(longer);
        }
    }
    return Optional.empty();
}

void main() {
    var links = Map.of(
        "a",
        List.of("b", "c"),
        "b",
        List.of("a", "c"),
        "c",
        List.of("d")
    );
    IO.println(route(links, "a", "d").orElseThrow());
}
