static final String DONE = "";

void main() throws InterruptedException {
    var orders = new ArrayBlockingQueue<String>(2);
    try (var pool = Executors.newVirtualThreadPerTaskExecutor()) {
        pool.submit(() -> {
            for (var dish : List.of("soup", "pasta", "cake", DONE)) {
                orders.put(dish);
            }
            return null;
        });
        String dish;
        while (!(dish = orders.take()).equals(DONE)) {
            IO.println("cooking " + dish);
        }
    }
}
