void main() {
    for (var x : List.of(2.4, 2.5, 3.5, -2.5)) {
        IO.println((long) Math.rint(x));
    }
}
