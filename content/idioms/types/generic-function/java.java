<T extends Comparable<? super T>> T median(List<T> items) {
    return items
        .stream()
        .sorted()
        .toList()
        .get(items.size() / 2);
}

void main() {
    IO.println(median(List.of(9, 2, 5)));
    IO.println(median(List.of("pear", "fig", "apple")));
}
