void main() throws IOException {
    // hide
    Files.createDirectories(Path.of("app/cache/img"));
    for (var name : "main.txt debug.log cache/img/logo.png".split(
        " "
    )) {
        Files.createFile(Path.of("app", name));
    }
    // show
    Files.delete(Path.of("app/debug.log"));
    try (var tree = Files.walk(Path.of("app/cache"))) {
        for (var path : tree.toList().reversed()) Files.delete(path);
    }
    try (var left = Files.list(Path.of("app"))) {
        IO.println(left.map(Path::getFileName).toList());
    }
}
