void main() {
    var ready = new CountDownLatch(1);
    try (var pool = Executors.newVirtualThreadPerTaskExecutor()) {
        pool.submit(() -> {
            ready.await();
            IO.println("serving");
            return null;
        });
        IO.println("cache warmed");
        ready.countDown();
    }
}
