synchronized void log(String line) {
    IO.println(line);
}

synchronized void logAll(List<String> lines) {
    for (var line : lines) log(line);
}

void main() {
    logAll(List.of("begin", "commit"));
}
