void main() {
    for (var line : List.of("host=db", "", "# old", "port=5432")) {
        if (line.isEmpty() || line.startsWith("#")) continue;
        IO.println(line);
    }
}
