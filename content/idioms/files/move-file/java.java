void main() throws IOException {
    // hide
    Files.createDirectory(Path.of("inbox"));
    Files.createDirectory(Path.of("done"));
    Files.createFile(Path.of("inbox/scan.pdf"));
    Files.createFile(Path.of("done/2024.pdf"));
    // show
    Files.move(Path.of("inbox/scan.pdf"), Path.of("done/2025.pdf"));
    try (var paths = Files.list(Path.of("done"))) {
        IO.println(paths.map(Path::getFileName).sorted().toList());
    }
}
