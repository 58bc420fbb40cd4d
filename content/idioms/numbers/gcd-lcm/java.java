long gcd(long a, long b) {
    return BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).longValue();
}

void main() {
    IO.println(gcd(1920, 1080) + " " + (4 / gcd(4, 6)) * 6);
}
