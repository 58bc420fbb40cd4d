void main() throws InterruptedException {
    long start = System.nanoTime();
    Thread.sleep(50);
    var elapsed = Duration.ofNanos(System.nanoTime() - start);
    IO.println(elapsed.toMillis() > 20);
}
