//DEPS com.google.code.gson:gson:2.13.2
import com.google.gson.JsonParser;

void main() {
    var text = """
    {"id": 9007199254740993, "tags": ["new", "sale"]}""";
    var post = JsonParser.parseString(text).getAsJsonObject();
    IO.println(post.get("id").getAsLong());
    IO.println(
        post
            .getAsJsonArray("tags")
            .asList()
            .stream()
            .map(tag -> tag.getAsString())
            .toList()
    );
}
