void main() {
    var text = "the well-known ROAD home".toLowerCase(Locale.ROOT);
    IO.println(
        Pattern.compile("(\\p{L})(\\p{L}*)")
            .matcher(text)
            .replaceAll(
                m -> m.group(1).toUpperCase(Locale.ROOT) + m.group(2)
            )
    );
}
