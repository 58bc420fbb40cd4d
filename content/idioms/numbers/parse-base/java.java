void main() {
    IO.println(
        Integer.parseInt("ff", 16) + " " + Integer.parseInt("1011", 2)
    );
    IO.println(Integer.decode("0x1F"));
}
