void main() {
    var letters = IntStream.rangeClosed('a', 'z')
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
    IO.println(letters + "0123456789");
}
