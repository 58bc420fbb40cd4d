void main() {
    var lines = List.of(" milk", "# fruit", "figs ");
    var items = lines
        .stream()
        .filter(line -> !line.startsWith("#"))
        .map(String::strip)
        .toList();
    IO.println(items);
}
