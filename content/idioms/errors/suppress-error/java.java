void main() throws IOException {
    try {
        Files.delete(Path.of("stale.lock"));
    } catch (NoSuchFileException _) {
        // Already gone.
    }
    IO.println("ready");
}
