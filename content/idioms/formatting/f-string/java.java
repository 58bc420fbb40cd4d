void main() {
    var name = "Ada";
    var unread = 3;
    IO.println(
        "Hi %s, you have %d messages".formatted(name, unread + 1)
    );
}
