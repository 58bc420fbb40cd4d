final CompletableFuture<Void> reply = new CompletableFuture<>();

CompletableFuture<Integer> fetch(String topic) {
    IO.println("request " + topic);
    return reply.thenApply(_ -> topic.getBytes().length);
}

void main() {
    var prices = fetch("prices");
    var stock = fetch("stock");
    IO.println("server replies");
    reply.complete(null);
    IO.println(prices.join() + stock.join());
}
