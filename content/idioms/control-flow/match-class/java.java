sealed interface Event {}

record Click(int x, int y) implements Event {}

record Key(String name) implements Event {}

void main() {
    List<Event> events = List.of(
        new Click(3, 8),
        new Key("esc"),
        new Key("a")
    );
    for (var event : events) {
        IO.println(
            switch (event) {
                case Click(var x, var y) -> "click " + x + " " + y;
                case Key(var name) when name.equals("esc") -> "cancel";
                case Key(var name) -> "typed " + name;
            }
        );
    }
}
