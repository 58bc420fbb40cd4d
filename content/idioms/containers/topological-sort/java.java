void main() {
    var needs = Map.of(
        "ship",
        Set.of("test", "build"),
        "test",
        Set.of("build"),
        "build",
        Set.<String>of()
    );
    var done = new LinkedHashSet<String>();
    while (done.size() < needs.size()) {
        done.add(
            needs
                .keySet()
                .stream()
                .filter(task -> !done.contains(task))
                .filter(task -> done.containsAll(needs.get(task)))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("cycle"))
        );
    }
    IO.println(done);
}
