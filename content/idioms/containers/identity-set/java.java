record Order(String item) {}

void main() {
    var first = new Order("tea");
    var second = new Order("tea");
    Set<Order> seen = Collections.newSetFromMap(
        new IdentityHashMap<>()
    );
    seen.addAll(List.of(first, second, first));
    IO.println(seen.size());
}
