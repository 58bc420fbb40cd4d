void main() {
    for (var volume : List.of(-5, 40, 130)) {
        IO.println(Math.clamp(volume, 0, 100));
    }
}
