int parsePort(String text) {
    try {
        return Integer.parseInt(text);
    } catch (NumberFormatException e) {
        throw new IllegalArgumentException("bad port " + text, e);
    }
}

void main() {
    try {
        parsePort("http");
    } catch (IllegalArgumentException e) {
        IO.println(e.getCause() instanceof NumberFormatException);
    }
}
