void main() {
    IO.println(BigInteger.valueOf(3).pow(40));
}
