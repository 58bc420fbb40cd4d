void main() {
    var words = Pattern.compile("(?>\\w+ ?)+");
    for (var title : List.of(
        "Annual report",
        "Annual report for shareholders!"
    )) {
        IO.println(words.matcher(title).matches());
    }
}
