//DEPS com.google.code.gson:gson:2.13.2
import com.google.gson.JsonParser;
import com.google.gson.JsonSyntaxException;

void main() throws IOException {
    // hide
    Files.writeString(Path.of("cut.json"), "{\"port\": 80");
    // show
    for (var name : List.of("none.json", "cut.json")) {
        try {
            var text = Files.readString(Path.of(name));
            IO.println(JsonParser.parseString(text));
        } catch (NoSuchFileException | AccessDeniedException e) {
            IO.println("cannot open");
        } catch (JsonSyntaxException e) {
            IO.println("bad syntax");
        } finally {
            IO.println("tried " + name);
        }
    }
}
