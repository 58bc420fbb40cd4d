<T> List<List<T>> permutations(List<T> items) {
    if (items.isEmpty()) return List.of(new ArrayList<>());
    var all = new ArrayList<List<T>>();
    for (int i = 0; i < items.size(); i++) {
        var rest = new ArrayList<>(items);
        var first = rest.remove(i);
        for (var ordering : permutations(rest)) {
            ordering.addFirst(first);
            all.add(ordering);
        }
    }
    return all;
}

void main() {
    IO.println(permutations(List.of("a", "b", "c")));
}
