void main() {
    Map<String, UnaryOperator<String>> filters = Map.of(
        "upper",
        String::toUpperCase,
        "twice",
        s -> s + s
    );

    for (var name : List.of("upper", "twice", "blur")) {
        var filter = filters.get(name);
        if (filter != null) IO.println(filter.apply("ha"));
        else IO.println("no filter " + name);
    }
}
