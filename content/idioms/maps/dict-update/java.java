void main() {
    var headers = new HashMap<>(Map.of("accept", "text", "lang", "en"));
    headers.putAll(Map.of("accept", "json", "token", "abc"));
    IO.println(headers);
}
