void main() throws IOException {
    var path = Path.of("guests.txt");
    try (var out = Files.newBufferedWriter(path)) {
        for (var guest : List.of("Ada", "Grace", "Linus")) {
            out.write(guest);
            out.newLine();
        }
    }
    IO.println(Files.size(path) + " bytes");
}
