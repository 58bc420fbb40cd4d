List<Integer> every(List<Integer> xs, int start, int n) {
    return IntStream.iterate(start, i -> i < xs.size(), i -> i + n)
        .mapToObj(xs::get)
        .toList();
}

void main() {
    var samples = List.of(10, 11, 12, 13, 14, 15, 16);
    IO.println(every(samples, 0, 3));
    IO.println(every(samples, 1, 2));
}
