void main() {
    IO.println(Collections.nCopies(4, 0));
    IO.println(
        Collections.nCopies(2, List.of("on", "off"))
            .stream()
            .flatMap(List::stream)
            .toList()
    );
}
