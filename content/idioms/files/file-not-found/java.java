void main() throws IOException {
    String theme;
    try {
        theme = Files.readString(Path.of("theme.txt"));
    } catch (NoSuchFileException e) {
        theme = "light";
    }
    IO.println(theme);
}
