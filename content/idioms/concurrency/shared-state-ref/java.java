void main() {
    var counts = new ConcurrentHashMap<String, Integer>();
    try (var pool = Executors.newVirtualThreadPerTaskExecutor()) {
        for (var option : List.of("tea", "coffee", "tea")) {
            pool.execute(() -> counts.merge(option, 1, Integer::sum));
        }
    }
    IO.println(counts.get("tea") + " " + counts.get("coffee"));
}
