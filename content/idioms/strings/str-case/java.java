void main() {
    IO.println("Ada@Example.ORG".toLowerCase(Locale.ROOT));
    IO.println("café".toUpperCase(Locale.ROOT));
    IO.println("Hauptstraße".toUpperCase(Locale.ROOT));
}
