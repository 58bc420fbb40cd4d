void main() {
    var base = BigInteger.valueOf(7);
    var modulus = BigInteger.valueOf(1009);
    IO.println(base.modPow(BigInteger.valueOf(222), modulus));
    IO.println(base.modInverse(modulus));
}
