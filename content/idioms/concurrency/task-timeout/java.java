String forecast() throws InterruptedException {
    Thread.sleep(60_000);
    return "sunny";
}

void main() throws Exception {
    try (var pool = Executors.newVirtualThreadPerTaskExecutor()) {
        var task = pool.submit(() -> forecast());
        try {
            IO.println(task.get(50, TimeUnit.MILLISECONDS));
        } catch (TimeoutException e) {
            task.cancel(true);
            IO.println("no forecast");
        }
    }
}
