OptionalInt rate(int hits, int total) {
    if (total == 0) return OptionalInt.empty();
    return OptionalInt.of((100 * hits) / total);
}

void main() {
    for (int total : List.of(4, 0)) {
        rate(0, total).ifPresentOrElse(
            percent -> IO.println(percent + " percent"),
            () -> IO.println("no data")
        );
    }
}
