void main() {
    IO.println((int) 'A');
    IO.println((char) ('A' + 2));
    IO.println(Character.toString(0x1F680));
}
