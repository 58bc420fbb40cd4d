IntSupplier counter() {
    var count = new AtomicInteger();
    return () -> count.incrementAndGet();
}

void main() {
    var figure = counter();
    var table = counter();
    IO.println(
        figure.getAsInt() +
            " " +
            figure.getAsInt() +
            " " +
            table.getAsInt()
    );
}
