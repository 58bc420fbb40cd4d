void main() {
    var defaults = Map.of("timeout", 30, "retries", 3);
    var custom = Map.of("timeout", 5);
    var merged = new HashMap<>(defaults);
    merged.putAll(custom);
    IO.println(merged);
}
