void main() {
    var match = Pattern.compile("(?<=\\$)\\d+").matcher(
        "3 items for $42"
    );
    if (match.find()) {
        IO.println(match.group());
    }
}
