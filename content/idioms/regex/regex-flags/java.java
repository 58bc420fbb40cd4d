void main() {
    var log = "Error: disk\nok\nERROR: fan";
    var flags = Pattern.CASE_INSENSITIVE | Pattern.MULTILINE;
    IO.println(
        Pattern.compile("^error.*", flags)
            .matcher(log)
            .results()
            .map(MatchResult::group)
            .toList()
    );
}
