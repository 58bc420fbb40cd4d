class Client {

    private final String host;
    private final String base;

    Client(String host, int version) {
        this.host = host;
        this.base = "https://" + host + "/v" + version;
    }

    String host() {
        return host;
    }

    String url(String path) {
        return base + "/" + path;
    }
}

void main() {
    var api = new Client("example.com", 2);
    IO.println(api.host());
    IO.println(api.url("users"));
}
