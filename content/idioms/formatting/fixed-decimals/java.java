void main() {
    var price = 12.3456;
    var shipping = 3;
    IO.println(String.format(Locale.ROOT, "%.2f", price));
    IO.println(String.format(Locale.ROOT, "%.2f", (double) shipping));
}
