Object deepMerge(Object a, Object b) {
    if (a instanceof Map<?, ?> left && b instanceof Map<?, ?> right) {
        var merged = new HashMap<Object, Object>(left);
        right.forEach((k, v) -> merged.merge(k, v, this::deepMerge));
        return merged;
    }
    return b;
}

void main() {
    var base = Map.of("db", Map.of("port", 5432, "pool", 5));
    var local = Map.of("db", Map.of("pool", 1));
    IO.println(deepMerge(base, local));
}
