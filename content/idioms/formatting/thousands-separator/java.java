void main() {
    IO.println(String.format(Locale.US, "%,d", 1234567));
    IO.println(String.format(Locale.US, "%,.2f", 9876.5));
}
