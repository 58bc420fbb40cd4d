void main() {
    var words = List.of("copy", "notes.txt");
    for (var i : List.of(1, 2)) {
        IO.println(i < words.size() ? words.get(i) : "stdout");
    }
}
