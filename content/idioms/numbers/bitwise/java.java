void main() {
    var mode = 0b0110;
    System.out.printf(
        "%d %d %d%n",
        mode & 0b0011,
        mode | 0b0001,
        mode ^ 0b1111
    );
    IO.println(mode & ~0b0010);
    IO.println((mode << 2) + " " + (mode >> 1));
}
