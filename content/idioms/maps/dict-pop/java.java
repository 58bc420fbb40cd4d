void main() {
    var sessions = new HashMap<>(Map.of("ann", 3, "bo", 8, "cy", 1));
    IO.println(Objects.requireNonNullElse(sessions.remove("bo"), 0));
    sessions.remove("cy");
    IO.println(sessions);
}
