void main() {
    var html = "<b>bold</b>";
    for (var pattern : List.of("<.+>", "<.+?>")) {
        IO.println(
            Pattern.compile(pattern)
                .matcher(html)
                .results()
                .map(MatchResult::group)
                .toList()
        );
    }
}
