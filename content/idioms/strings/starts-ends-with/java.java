void main() {
    var url = "https://example.org/logo.svg";
    IO.println(url.startsWith("http://"));
    IO.println(Stream.of(".png", ".svg").anyMatch(url::endsWith));
}
