void main() {
    var cache = new ConcurrentHashMap<String, Integer>();
    cache.put("oslo", 4);
    IO.println(cache.get("oslo"));
    IO.println(cache.get("lima"));
}
