void main() {
    var hits = List.of(90, 72, 65, 41);
    IO.println(hits.subList(1, 3));
    IO.println(hits.subList(2, hits.size()));
    IO.println(hits.stream().limit(10).toList());
}
