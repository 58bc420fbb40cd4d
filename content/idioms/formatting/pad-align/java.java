void main() {
    var item = "tea";
    var width = 8;
    IO.println("[%-8s]".formatted(item));
    IO.println("[%8s]".formatted(item));
    IO.println(("[%-" + width + "s]").formatted(item));
}
