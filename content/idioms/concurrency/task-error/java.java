Void upload() throws IOException {
    throw new IOException("disk full");
}

void main() throws InterruptedException {
    try (var pool = Executors.newVirtualThreadPerTaskExecutor()) {
        var task = pool.submit(() -> upload());
        task.get();
        IO.println("uploaded");
    } catch (ExecutionException e) {
        IO.println("failed: " + e.getCause().getMessage());
    }
}
