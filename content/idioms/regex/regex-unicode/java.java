void main() {
    IO.println(
        Pattern.compile("(?U)\\w+")
            .matcher("café, mañana!")
            .results()
            .map(MatchResult::group)
            .toList()
    );
}
