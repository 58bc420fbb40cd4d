void main() {
    var config = Map.of("db", Map.of("port", 5432));
    for (var section : List.of("db", "web")) {
        IO.println(
            config
                .getOrDefault(section, Map.of())
                .getOrDefault("port", 80)
        );
    }
}
