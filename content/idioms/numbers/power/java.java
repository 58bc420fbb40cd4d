void main() {
    IO.println(Math.pow(1.5, 2));
    IO.println(Math.powExact(2, 10));
}
