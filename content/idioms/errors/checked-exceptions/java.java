String load(String name) throws IOException {
    return Files.readString(Path.of(name));
}

void main() {
    try {
        IO.println(load("motd.txt"));
    } catch (IOException e) {
        IO.println("no message today");
    }
}
