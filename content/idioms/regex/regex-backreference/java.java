void main() {
    IO.println(
        Pattern.compile("\\b(\\w+) \\1\\b")
            .matcher("it is is in the the box")
            .results()
            .map(match -> match.group(1))
            .toList()
    );
}
