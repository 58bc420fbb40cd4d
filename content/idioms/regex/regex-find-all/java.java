void main() {
    var post = "Ran 12 km in 58 min #running #pb";
    IO.println(
        Pattern.compile("\\d+")
            .matcher(post)
            .results()
            .map(MatchResult::group)
            .toList()
    );
    IO.println(
        Pattern.compile("#(\\w+)")
            .matcher(post)
            .results()
            .map(match -> match.group(1))
            .toList()
    );
}
