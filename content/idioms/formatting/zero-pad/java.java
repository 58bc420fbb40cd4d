void main() {
    IO.println("%05d %05d".formatted(42, -42));

    var code = "7A";
    IO.println("0".repeat(Math.max(0, 5 - code.length())) + code);
}
