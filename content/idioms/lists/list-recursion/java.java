int sumSquares(List<Integer> xs) {
    if (xs.isEmpty()) return 0;
    int x = xs.getFirst();
    return x * x + sumSquares(xs.subList(1, xs.size()));
}

void main() {
    IO.println(sumSquares(List.of(1, 2, 3)));
    IO.println(sumSquares(List.of()));
}
