void main() {
    var match = Pattern.compile(
        "(?<user>\\w+)@(?<host>[\\w.]+)"
    ).matcher("ssh ada@example.org");
    if (match.find()) {
        IO.println(match.group("host") + " " + match.group("user"));
    }
}
