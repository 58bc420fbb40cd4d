//DEPS com.google.code.gson:gson:2.13.2
import com.google.gson.Gson;

record User(String name, int age, boolean admin) {}

void main() {
    IO.println(new Gson().toJson(new User("Ann", 30, false)));
}
