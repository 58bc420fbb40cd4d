void main() throws IOException {
    // hide
    Files.createDirectories(Path.of("docs/api/v2"));
    for (var name : List.of(
        "index.md",
        "api/auth.md",
        "api/logo.png",
        "api/v2/users.md"
    )) {
        Files.createFile(Path.of("docs", name));
    }
    // show
    try (var paths = Files.walk(Path.of("docs"))) {
        paths
            .filter(path -> path.toString().endsWith(".md"))
            .sorted()
            .forEach(IO::println);
    }
}
