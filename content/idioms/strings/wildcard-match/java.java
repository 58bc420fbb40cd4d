void main() {
    var names = List.of(
        "intro.md",
        "intro~.md",
        "docs/api.md",
        "logo.png"
    );
    var glob = FileSystems.getDefault().getPathMatcher(
        "glob:**[!~].md"
    );
    IO.println(
        names
            .stream()
            .filter(name -> glob.matches(Path.of(name)))
            .toList()
    );
}
