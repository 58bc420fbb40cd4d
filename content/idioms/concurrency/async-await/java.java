CompletableFuture<String> fetchName(int userId) {
    var later = CompletableFuture.delayedExecutor(
        10,
        TimeUnit.MILLISECONDS
    );
    return CompletableFuture.supplyAsync(() -> "user-" + userId, later);
}

CompletableFuture<String> greet(int userId) {
    return fetchName(userId).thenApply(name -> "Hello, " + name);
}

void main() {
    IO.println(greet(7).join());
}
