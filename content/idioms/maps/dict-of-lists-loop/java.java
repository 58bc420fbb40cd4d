void main() {
    var menu = Map.of(
        "soups",
        List.of("leek", "miso"),
        "cakes",
        List.of("plum")
    );
    new TreeMap<>(menu).forEach((course, dishes) -> {
        IO.println(course);
        for (var dish : dishes) IO.println("- " + dish);
    });
}
