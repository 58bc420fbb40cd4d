void main() throws IOException {
    var path = Path.of("app.properties");
    Files.writeString(path, "db.host = pg1\ndb.port = 5432");

    var config = new Properties();
    try (var in = Files.newBufferedReader(path)) {
        config.load(in);
    }
    int port = Integer.parseInt(config.getProperty("db.port"));
    IO.println(config.getProperty("db.host") + " " + port);
}
