void main() {
    IO.println(String.format(Locale.ROOT, "%+d %+.2f", 5, -0.25));
    IO.println(String.format(Locale.ROOT, "%.2e", 149_597_870.7));
}
