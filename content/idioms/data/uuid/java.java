void main() {
    var orderId = UUID.randomUUID();
    var text = orderId.toString();
    IO.println(orderId.version() + " " + text.length());
    IO.println(UUID.fromString(text).equals(orderId));
}
