void main() {
    IO.println((int) Math.floor(-2.5) + " " + (int) Math.ceil(-2.5));
    int items = 45,
        perPage = 20;
    IO.println(Math.ceilDiv(items, perPage));
}
