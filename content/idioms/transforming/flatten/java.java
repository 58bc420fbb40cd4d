void main() {
    var strokes = List.of(
        List.of(List.of(0, 0), List.of(1, 2)),
        List.<List<Integer>>of(),
        List.of(List.of(5, 5))
    );
    IO.println(strokes.stream().flatMap(List::stream).toList());
}
