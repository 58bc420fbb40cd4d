String render(Object value) {
    return switch (value) {
        case String text -> "'" + text + "'";
        case Boolean flag -> flag ? "1" : "0";
        default -> value.toString();
    };
}

void main() {
    IO.println(render("Rome") + " " + render(true) + " " + render(42));
}
