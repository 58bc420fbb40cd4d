//DEPS com.google.code.gson:gson:2.13.2
import com.google.gson.GsonBuilder;

void main() {
    var routes = new TreeMap<>(
        Map.of(
            "north",
            List.of("Leeds", "York", "Durham"),
            "west",
            List.of("Bath", "Exeter")
        )
    );
    var gson = new GsonBuilder().setPrettyPrinting().create();
    IO.println(gson.toJson(routes));
}
