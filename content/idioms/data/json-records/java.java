//DEPS com.google.code.gson:gson:2.13.2
import com.google.gson.GsonBuilder;

record User(String name, String email) {}

void main() {
    var gson = new GsonBuilder().serializeNulls().create();
    var text = """
    {"name": "Ann", "email": null}""";
    var user = gson.fromJson(text, User.class);
    IO.println(user.name());
    IO.println(gson.toJson(user));
}
