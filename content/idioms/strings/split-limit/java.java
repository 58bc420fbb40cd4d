void main() {
    var entry = "12:05 WARN disk almost full";
    IO.println(List.of(entry.split(" ", 3)));
}
