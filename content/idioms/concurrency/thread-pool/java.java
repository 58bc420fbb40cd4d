int checksum(String name) {
    return name.chars().sum();
}

void main() {
    var files = List.of("a.png", "b.png", "notes.txt");
    List<Future<Integer>> tasks;
    try (var pool = Executors.newFixedThreadPool(2)) {
        tasks = files
            .stream()
            .map(file -> pool.submit(() -> checksum(file)))
            .toList();
    }
    IO.println(tasks.stream().map(Future::resultNow).toList());
}
