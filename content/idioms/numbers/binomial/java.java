BigInteger choose(int n, int k) {
    var ways = BigInteger.ONE;
    for (var i = 0; i < k; i++) {
        ways = ways
            .multiply(BigInteger.valueOf(n - i))
            .divide(BigInteger.valueOf(i + 1));
    }
    return ways;
}

void main() {
    IO.println(
        IntStream.rangeClosed(1, 25)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ONE, BigInteger::multiply)
    );
    IO.println(choose(52, 5) + " " + choose(3, 5));
}
