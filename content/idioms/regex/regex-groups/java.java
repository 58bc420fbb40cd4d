void main() {
    var match = Pattern.compile("(\\d+)x(\\d+)").matcher(
        "photo-640x480.jpg"
    );
    if (match.find()) {
        var width = match.group(1);
        var height = match.group(2);
        IO.println(match.group() + " " + width + " " + height);
    }
}
