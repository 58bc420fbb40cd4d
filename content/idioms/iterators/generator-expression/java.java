int celsius(int f) {
    IO.println("converting " + f);
    return ((f - 32) * 5) / 9;
}

void main() {
    var hot = Stream.of(50, 95, 104)
        .map(this::celsius)
        .filter(c -> c > 30);
    IO.println("ready");
    IO.println(hot.limit(1).toList());
}
