void main() {
    var retries = Map.of("upload", 0);
    for (var job : List.of("upload", "backup")) {
        Integer limit = retries.get(job);
        IO.println(job + " " + (limit == null) + " " + (limit != null));
    }
}
