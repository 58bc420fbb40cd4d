void main() {
    var word = "año";
    for (char letter : word.toCharArray()) {
        IO.println(letter);
    }
    IO.println(
        word.codePoints().mapToObj(Character::toString).toList()
    );
}
