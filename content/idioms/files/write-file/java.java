void main() throws IOException {
    var path = Path.of("status.txt");
    Files.writeString(path, "starting up");
    Files.writeString(path, "ready");
    IO.println(Files.readString(path));
}
