void main() {
    var offsets = Set.of(-3, 3, 4);
    IO.println(offsets.stream().mapToInt(Math::abs).sum());
}
