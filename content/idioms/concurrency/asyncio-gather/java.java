Callable<String> fetch(int delay) {
    return () -> {
        Thread.sleep(delay);
        return delay + "ms";
    };
}

void main() throws InterruptedException {
    var tasks = Stream.of(200, 0, 100).map(this::fetch).toList();
    try (var pool = Executors.newVirtualThreadPerTaskExecutor()) {
        var done = pool.invokeAll(tasks);
        IO.println(done.stream().map(Future::resultNow).toList());
    }
}
