void main() throws InterruptedException {
    var task = Thread.startVirtualThread(() -> {
        try {
            Thread.sleep(60_000);
        } catch (InterruptedException e) {
            IO.println("cleaning up");
        }
    });
    task.interrupt();
    task.join();
    IO.println("stopped");
}
