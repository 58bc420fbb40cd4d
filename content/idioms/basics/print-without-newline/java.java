void main() {
    IO.print("copying");
    for (int i = 0; i < 3; i++) {
        IO.print(".");
    }
    IO.println(" done");
}
