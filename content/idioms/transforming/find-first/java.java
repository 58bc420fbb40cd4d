void main() {
    var sizes = List.of(8, 16, 32);
    for (int need : List.of(10, 50)) {
        var fit = sizes
            .stream()
            .filter(n -> n >= need)
            .findFirst();
        IO.println(fit.map(String::valueOf).orElse("too big"));
    }
}
