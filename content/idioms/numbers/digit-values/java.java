void main() {
    var digits = "4071"
        .chars()
        .map(c -> Character.digit(c, 10))
        .toArray();
    IO.println(
        Arrays.toString(digits) + " " + IntStream.of(digits).sum()
    );
}
