void main() {
    var text = "milk\r\neggs\n\ntea\n";
    IO.println(text.lines().toList());
}
