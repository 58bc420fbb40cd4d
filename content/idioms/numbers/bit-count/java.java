void main() {
    var mask = 180;
    var length = Integer.SIZE - Integer.numberOfLeadingZeros(mask);
    IO.println(Integer.bitCount(mask) + " " + length);
}
