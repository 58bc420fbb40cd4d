void main() {
    var order = new TreeMap<>(
        Map.of("qty", 2, "price", 5, "coupon", 1)
    );
    var revised = new TreeMap<>(order);
    revised.put("shipping", 4);
    revised.computeIfPresent("qty", (_, qty) -> qty + 1);
    revised.remove("coupon");
    IO.println(revised);
    IO.println(order);
}
