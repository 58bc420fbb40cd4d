IntStream squares(int n) {
    return IntStream.range(0, n).map(i -> i * i);
}

CompletableFuture<Integer> totalLater(int n) {
    return CompletableFuture.supplyAsync(() -> squares(n).sum());
}

void main() {
    IO.println(totalLater(4).join());
}
