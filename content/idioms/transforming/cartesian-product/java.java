void main() {
    var options = List.of(
        List.of("s", "m"),
        List.of("red"),
        List.of("tee", "polo")
    );
    List<List<String>> variants = List.of(List.of());
    for (var values : options) {
        variants = variants
            .stream()
            .flatMap(start ->
                values
                    .stream()
                    .map(value ->
                        Stream.concat(
                            start.stream(),
                            Stream.of(value)
                        ).toList()
                    )
            )
            .toList();
    }
    variants.forEach(IO::println);
}
