void main() {
    var line = "  GET   /index.html\t200 ";
    var words = List.of(line.strip().split("\\s+"));
    IO.println(words.size() + " " + words);
}
