void main() {
    var line = "# ready?";
    IO.println(line.charAt(0) == '#');
    IO.println(line.charAt(line.length() - 1) == '!');
}
