import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

void main() throws IOException {
    var path = Path.of("audit.log");
    for (var event : List.of("login", "logout")) {
        Files.writeString(path, event + "\n", CREATE, APPEND);
    }
    IO.print(Files.readString(path));
}
