int at(List<Integer> xs, int i) {
    return i < xs.size() ? xs.get(i) : 0;
}

void main() {
    var planned = List.of(5, 8, 13);
    var done = List.of(5);
    var pairs = IntStream.range(
        0,
        Math.max(planned.size(), done.size())
    )
        .mapToObj(i -> List.of(at(planned, i), at(done, i)))
        .toList();
    IO.println(pairs);
}
