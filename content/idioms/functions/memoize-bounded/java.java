final Map<String, String> cache = new LinkedHashMap<>(16, 0.75f, true) {
    @Override
    protected boolean removeEldestEntry(
        Map.Entry<String, String> eldest
    ) {
        return size() > 2;
    }
};

int hits = 0;

int misses = 0;

String slug(String title) {
    if (cache.containsKey(title)) hits++;
    else misses++;
    return cache.computeIfAbsent(title, String::toLowerCase);
}

void main() {
    List.of("Home", "FAQ", "Home", "Shop", "FAQ").forEach(this::slug);
    IO.println("hits " + hits + " misses " + misses);
}
