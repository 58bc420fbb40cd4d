void main() {
    for (var done : List.of(2, 6)) {
        var rest = Math.max(0, 5 - done);
        IO.println("#".repeat(done) + ".".repeat(rest));
    }
}
