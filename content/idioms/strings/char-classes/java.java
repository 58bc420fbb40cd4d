void main() {
    for (var text : List.of("2048", "Zoë", "-7", "")) {
        var digits =
            !text.isEmpty() &&
            text.codePoints().allMatch(Character::isDigit);
        var letters =
            !text.isEmpty() &&
            text.codePoints().allMatch(Character::isLetter);
        IO.println(digits + " " + letters);
    }
}
