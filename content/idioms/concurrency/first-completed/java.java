Callable<String> ask(String mirror, int delay) {
    return () -> {
        Thread.sleep(delay);
        return mirror;
    };
}

void main() throws Exception {
    var tasks = List.of(ask("sydney", 60_000), ask("paris", 10));
    try (var pool = Executors.newVirtualThreadPerTaskExecutor()) {
        IO.println(pool.invokeAny(tasks));
    }
}
