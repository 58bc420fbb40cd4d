void main() {
    var expected = Set.of(1, 2, 3);
    var received = Set.of(2, 3, 7);
    var missing = new TreeSet<>(expected);
    missing.removeAll(received);
    IO.println(missing);

    var mismatched = new TreeSet<>(received);
    mismatched.removeAll(expected);
    mismatched.addAll(missing);
    IO.println(mismatched);
}
