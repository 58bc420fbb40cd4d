void main() {
    var granted = Set.of("read", "write");
    IO.println(granted.containsAll(Set.of("read", "admin")));
    IO.println(
        Collections.disjoint(granted, List.of("admin", "billing"))
    );
}
