void main() {
    var options = new HashMap<>(Map.of("color", false));
    options.putIfAbsent("color", true);
    options.putIfAbsent("pager", true);
    IO.println(options);
}
