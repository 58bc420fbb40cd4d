void main() {
    var lines = "eggs\nmilk".lines().toList();
    IO.println(lines.size());
    lines.forEach(IO::println);
}
