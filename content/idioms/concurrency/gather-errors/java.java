CompletableFuture<Integer> parse(String text) {
    return CompletableFuture.supplyAsync(() -> Integer.valueOf(text));
}

void main() {
    var tasks = Stream.of("12", "n/a", "7").map(this::parse).toList();
    for (var task : tasks) {
        var line = task
            .thenApply(Object::toString)
            .exceptionally(error -> "failed");
        IO.println(line.join());
    }
}
