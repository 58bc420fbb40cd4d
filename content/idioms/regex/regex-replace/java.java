void main() {
    IO.println("margin: 10 24".replaceAll("(\\d+)", "$1px"));
}
