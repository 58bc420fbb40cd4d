void main() {
    var rows = List.of("name", "Noor").iterator();
    IO.println(rows.next());
    IO.println(rows.next());
    IO.println(rows.hasNext() ? rows.next() : "no more");
}
