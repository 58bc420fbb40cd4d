void main() {
    var match = Pattern.compile(
        "(?<number>\\d+)|(?<name>[a-z]+)|(?<symbol>\\S)"
    ).matcher("rate * 12");
    while (match.find()) {
        for (var kind : match.namedGroups().keySet()) {
            if (match.group(kind) != null) {
                IO.println(kind + " " + match.group());
            }
        }
    }
}
