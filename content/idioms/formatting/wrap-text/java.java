void main() {
    var text = "The night train to Vienna leaves from platform nine";
    Pattern.compile("\\S.{0,19}(?<=\\S)(?!\\S)|\\S+")
        .matcher(text)
        .results()
        .forEach(line -> IO.println(line.group()));
}
