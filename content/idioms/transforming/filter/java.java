void main() {
    var files = List.of("app.log", "notes.txt", "db.log");
    var logs = files
        .stream()
        .filter(name -> name.endsWith(".log"))
        .toList();
    IO.println(logs);
    IO.println(files);
}
