import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

void main() throws IOException {
    // hide
    Files.writeString(Path.of("app.conf"), "port=80");
    Files.writeString(Path.of("app.bak"), "stale");
    // show
    var backup = Path.of("app.bak"); // exists
    Files.copy(Path.of("app.conf"), backup, REPLACE_EXISTING);
    IO.println(Files.readString(backup));
}
