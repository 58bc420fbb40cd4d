void main() {
    var cache = new LinkedHashMap<String, Integer>(16, 0.75f, true) {
        @Override
        protected boolean removeEldestEntry(
            Map.Entry<String, Integer> e
        ) {
            return size() > 2;
        }
    };
    for (var page : List.of("home", "faq", "home", "shop")) {
        cache.put(page, page.length());
    }
    IO.println(cache.keySet());
}
