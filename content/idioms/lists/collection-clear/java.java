void main() {
    var pending = new ArrayList<>(List.of(4, 8));
    var cache = new HashMap<>(Map.of("a", 1));
    pending.clear();
    cache.clear();
    IO.println(pending);
    IO.println(cache);
}
