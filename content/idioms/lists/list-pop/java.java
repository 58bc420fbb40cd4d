void main() {
    var undo = new ArrayList<>(List.of("type", "bold"));
    undo.add("paste");
    var latest = undo.removeLast();
    IO.println(latest);
    IO.println(undo);
}
