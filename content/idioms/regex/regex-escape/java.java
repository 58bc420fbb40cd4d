void main() {
    var version = "1.5";
    var pattern = Pattern.compile("v" + Pattern.quote(version));
    IO.println(
        pattern
            .matcher("v1.5 v125 v1x5")
            .results()
            .map(MatchResult::group)
            .toList()
    );
}
