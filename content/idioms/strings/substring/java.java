void main() {
    var code = "INV-2025-0042";
    IO.println(code.substring(4, 8));
    IO.println(code.substring(Math.max(0, code.length() - 4)));
    IO.println(code.substring(0, Math.min(20, code.length())));
}
