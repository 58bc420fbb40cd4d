void main() {
    IO.println("tea".length());
    for (var text : List.of("café", "hi😀")) {
        IO.println(text.codePointCount(0, text.length()));
    }
}
