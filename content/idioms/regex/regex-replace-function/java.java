void main() {
    IO.println(
        Pattern.compile("_([a-z])")
            .matcher("max_retry_count")
            .replaceAll(match ->
                match.group(1).toUpperCase(Locale.ROOT)
            )
    );
}
