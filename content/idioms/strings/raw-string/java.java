void main() {
    IO.println("C:\\temp\\new");
    IO.println("caf\u00e9 says \"hi\"");
}
