void main() throws IOException {
    // hide
    Files.createDirectories(Path.of("site/css"));
    for (var name : List.of("index.html", ".env", "css/main.css")) {
        Files.createFile(Path.of("site", name));
    }
    // show
    try (var paths = Files.list(Path.of("site"))) {
        IO.println(paths.map(Path::getFileName).sorted().toList());
    }
}
