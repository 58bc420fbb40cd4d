void main() {
    var n = 202;
    IO.println(
        "%#x %04X %o %s".formatted(n, n, n, Integer.toString(n, 2))
    );
}
