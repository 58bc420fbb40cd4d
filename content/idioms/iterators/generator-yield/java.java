Stream<Integer> backoff(int first, int limit) {
    return Stream.iterate(first, d -> d <= limit, d -> d * 2);
}

void main() {
    IO.println(backoff(1, 10).toList());
    backoff(5, 1000)
        .takeWhile(delay -> delay <= 10)
        .forEach(delay -> IO.println("wait " + delay));
}
