void main() {
    var codes = Map.of("ok", 200, "gone", 410);
    var names = codes
        .entrySet()
        .stream()
        .collect(
            Collectors.toMap(Map.Entry::getValue, Map.Entry::getKey)
        );
    IO.println(new TreeMap<>(names));
}
