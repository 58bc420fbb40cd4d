void main() {
    Map<String, Object> settings = Map.of("name", "api", "ratio", 2);
    if (settings.get("name") instanceof String name) {
        IO.println(name.toUpperCase(Locale.ROOT));
    }
    var ratio = (Number) settings.get("ratio");
    IO.println(ratio.doubleValue() * 1.25);
}
