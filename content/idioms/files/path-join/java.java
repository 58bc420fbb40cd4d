void main() {
    IO.println(Path.of("/app", "static", "logo.svg"));
    var base = Path.of("/app");
    for (var part : List.of("logs/app.log", "/data/report.csv")) {
        IO.println(base.resolve(part));
    }
}
