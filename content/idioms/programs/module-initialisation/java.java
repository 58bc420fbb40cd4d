// show all
import java.util.Map;

class Main {

    static final Map<String, Integer> RATES;

    static {
        IO.println("loading rates");
        RATES = Map.of("usd", 108);
    }

    void main() {
        IO.println("started");
        IO.println(RATES.get("usd"));
    }
}
