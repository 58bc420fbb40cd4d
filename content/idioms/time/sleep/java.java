void main() throws InterruptedException {
    // hide
    long start = System.nanoTime();
    // show
    Thread.sleep(Duration.ofMillis(200));
    // hide
    var waited = System.nanoTime() - start > 190_000_000;
    IO.println(waited ? "waited" : "too short");
    // show
}
