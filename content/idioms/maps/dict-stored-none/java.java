void main() {
    var options = new HashMap<String, Integer>();
    options.put("timeout", null); // null means no limit
    IO.println(options.getOrDefault("timeout", 30));
    IO.println(options.getOrDefault("retries", 3));
}
