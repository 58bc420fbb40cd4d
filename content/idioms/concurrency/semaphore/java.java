// hide
final AtomicInteger running = new AtomicInteger();

final AtomicInteger peak = new AtomicInteger();

int download(int page) throws InterruptedException {
    peak.accumulateAndGet(running.incrementAndGet(), Math::max);
    Thread.sleep(20);
    running.decrementAndGet();
    return page;
}

// show
final Semaphore permits = new Semaphore(2);

int limited(int page) throws InterruptedException {
    permits.acquire();
    try {
        return download(page);
    } finally {
        permits.release();
    }
}

void main() {
    try (var pool = Executors.newVirtualThreadPerTaskExecutor()) {
        IntStream.range(0, 6).forEach(page ->
            pool.submit(() -> limited(page))
        );
    }
    IO.println(peak.get() <= 2); // most downloads seen at once
}
