record Score(int home, int away) {}

Optional<Score> parseScore(String text) {
    var match = Pattern.compile("(\\d+)-(\\d+)").matcher(text);
    if (!match.matches()) return Optional.empty();
    return Optional.of(
        new Score(
            Integer.parseInt(match.group(1)),
            Integer.parseInt(match.group(2))
        )
    );
}

void main() {
    for (var text : List.of("3-1", "postponed")) {
        parseScore(text).ifPresent(score ->
            IO.println("margin " + (score.home() - score.away()))
        );
    }
}
