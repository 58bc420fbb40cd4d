void tag(String name, Map<String, String> attrs) {
    var id = attrs.getOrDefault("id", "-");
    IO.println(name + " " + attrs.size() + " " + id);
}

void main() {
    tag("a", Map.of("href", "/faq", "id", "help"));
    tag("br", Map.of());
}
