int download(String page) {
    try {
        Thread.sleep(100);
    } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
    }
    return page.getBytes().length;
}

void main() throws InterruptedException {
    var pages = List.of("home", "pricing");
    var sizes = new int[pages.size()];
    var threads = IntStream.range(0, sizes.length)
        .mapToObj(i ->
            Thread.startVirtualThread(
                () -> sizes[i] = download(pages.get(i))
            )
        )
        .toList();
    for (var thread : threads) thread.join();
    IO.println(Arrays.toString(sizes));
}
