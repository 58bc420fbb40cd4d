void main() throws Exception {
    var shown = new CountDownLatch(1);
    var jobs = List.of("video", "icon");
    try (var pool = Executors.newVirtualThreadPerTaskExecutor()) {
        var done = new ExecutorCompletionService<String>(pool);
        for (var job : jobs) {
            done.submit(() -> {
                // Held up until a result is out.
                if (job.equals("video")) shown.await();
                return job;
            });
        }
        for (int i = 0; i < jobs.size(); i++) {
            IO.println(done.take().get());
            shown.countDown();
        }
    }
}
