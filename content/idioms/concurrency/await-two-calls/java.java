// hide
CompletableFuture<String> fetchName(int id) {
    return CompletableFuture.supplyAsync(() -> "user-" + id);
}

CompletableFuture<List<Integer>> fetchOrders(int id) {
    return CompletableFuture.supplyAsync(() ->
        List.of(id * 100, id * 100 + 1)
    );
}

// show
void main() {
    var page = fetchName(7).thenCombine(
        fetchOrders(7),
        (name, orders) -> name + " " + orders
    );
    IO.println(page.join());
}
