record Bounds(int low, int high) {}

Bounds ordered(int a, int b) {
    return new Bounds(Math.min(a, b), Math.max(a, b));
}

void main() {
    var bounds = ordered(17, 5);
    IO.println(bounds.low() + " " + bounds.high());
}
