void main() {
    var files = List.of("readme", "Makefile", "app", "TODO");
    IO.println(
        files.stream().sorted(String.CASE_INSENSITIVE_ORDER).toList()
    );
}
