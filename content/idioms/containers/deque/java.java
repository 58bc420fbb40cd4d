void main() {
    var line = new ArrayDeque<>(List.of("bo"));
    line.addFirst("ann");
    line.addLast("cy");
    IO.println(line.removeLast());
    IO.println(line.removeFirst());
    IO.println(line.size());
}
