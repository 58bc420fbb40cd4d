void main() {
    var url = URI.create("https://example.com:8443/docs?page=2#top");
    IO.println(
        url.getScheme() + " " + url.getHost() + " " + url.getPort()
    );
    IO.println(
        url.getPath() + " " + url.getQuery() + " " + url.getFragment()
    );
}
