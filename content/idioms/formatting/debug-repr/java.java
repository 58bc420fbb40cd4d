//DEPS com.google.code.gson:gson:2.13.2
import com.google.gson.GsonBuilder;

void main() {
    var gson = new GsonBuilder().disableHtmlEscaping().create();
    var name = "it's\tme ";
    IO.println(gson.toJson(name));
    IO.println("unknown user " + gson.toJson(name));
    IO.println("name=" + gson.toJson(name));
}
