String shout(Reader source) throws IOException {
    return source.readAllAsString().toUpperCase(Locale.ROOT);
}

void main() throws IOException {
    // hide
    Files.writeString(Path.of("note.txt"), "from disk");
    // show
    IO.println(shout(new StringReader("from memory")));
    try (var file = Files.newBufferedReader(Path.of("note.txt"))) {
        IO.println(shout(file));
    }
}
