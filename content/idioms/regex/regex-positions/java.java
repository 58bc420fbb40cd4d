void main() {
    var match = Pattern.compile("\\d+").matcher("gate 12, seat 7");
    while (match.find()) {
        IO.println(
            match.group() + " " + match.start() + " " + match.end()
        );
    }
}
