void main() {
    for (var pattern : List.of("colou?r", "(colour")) {
        try {
            var matcher = Pattern.compile(pattern).matcher(
                "color, colour"
            );
            IO.println(
                matcher.results().map(MatchResult::group).toList()
            );
        } catch (PatternSyntaxException _) {
            IO.println("bad pattern: " + pattern);
        }
    }
}
