void main() {
    var block = "    server:\n      port: 80";
    IO.println(
        block
            .stripIndent()
            .lines()
            .map(line -> "> " + line)
            .collect(Collectors.joining("\n"))
    );
}
