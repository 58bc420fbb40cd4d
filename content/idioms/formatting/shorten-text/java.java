String shorten(String text, int limit) {
    return text.length() <= limit
        ? text
        : text.substring(0, limit - 1) + "…";
}

void main() {
    IO.println(shorten("Crème brûlée recipe", 10));
    IO.println(shorten("Café crème", 10));
}
