record Summary(String name, int total) {}

Summary summary(Map<String, List<Integer>> scores, String name) {
    int total = 0;
    for (int n : scores.getOrDefault(name, List.of())) total += n;
    return new Summary(name.toUpperCase(Locale.ROOT), total);
}

void main() {
    var ann = summary(Map.of("ann", List.of(7, 9)), "ann");
    IO.println(ann.name() + " " + ann.total());
}
