double price(String text) {
    try {
        return Double.parseDouble(text);
    } catch (NumberFormatException _) {
        return 0;
    }
}

void main() {
    IO.println(
        Stream.of("19.99", "2e3", "n/a").map(this::price).toList()
    );
}
