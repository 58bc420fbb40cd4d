int top(List<Integer> scores) {
    return Collections.max(scores);
}

List<Integer> top(List<Integer> scores, int n) {
    return scores
        .stream()
        .sorted(Comparator.reverseOrder())
        .limit(n)
        .toList();
}

void main() {
    IO.println(top(List.of(4, 9, 7)));
    IO.println(top(List.of(4, 9, 7), 2));
}
