boolean isPrime(int n) {
    return (
        n > 1 &&
        IntStream.rangeClosed(2, (int) Math.sqrt(n)).noneMatch(
            d -> n % d == 0
        )
    );
}

void main() {
    IO.println(
        Stream.of(-7, 1, 2, 91, 97, 7919).filter(this::isPrime).toList()
    );
}
