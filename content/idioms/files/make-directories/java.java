void main() throws IOException {
    var folder = Path.of("build/assets/img");
    Files.createDirectories(folder);
    IO.println(Files.isDirectory(folder));
}
