void main() {
    IO.println("apple".compareTo("banana") < 0);
    IO.println("apple".compareTo("Banana") < 0);
    IO.println("10".compareTo("9") < 0);
}
