void main() throws IOException {
    // hide
    Files.createDirectory(Path.of("docs"));
    Files.createFile(Path.of("docs/intro.md"));
    // show
    for (var name : List.of("docs", "docs/intro.md", "docs/faq.md")) {
        var path = Path.of(name);
        IO.println(
            Files.exists(path) +
                " " +
                Files.isRegularFile(path) +
                " " +
                Files.isDirectory(path)
        );
    }
}
