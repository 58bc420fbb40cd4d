String step(String state, String event) {
    return switch (state) {
        case "locked" -> event.equals("coin") ? "open" : state;
        case "open" -> event.equals("push") ? "locked" : state;
        default -> state;
    };
}

void main() {
    IO.println(step("locked", "coin"));
    IO.println(step("locked", "push"));
}
