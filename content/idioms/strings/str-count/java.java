void main() {
    var word = "banana";
    IO.println(
        word
            .chars()
            .filter(c -> c == 'a')
            .count()
    );
    var ana = Pattern.compile("ana", Pattern.LITERAL);
    IO.println(ana.matcher(word).results().count());
}
