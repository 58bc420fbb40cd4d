void main() {
    var votes = Map.of("red", 4, "teal", 9, "blue", 4);
    var ranking = Map.Entry.<String, Integer>comparingByValue()
        .reversed()
        .thenComparing(Map.Entry::getKey);
    votes
        .entrySet()
        .stream()
        .sorted(ranking)
        .forEach(e -> IO.println(e.getKey() + " " + e.getValue()));
}
