// hide
int failures = 2;

String fetch() throws IOException {
    if (failures-- > 0) throw new IOException("no route");
    return "200 OK";
}

// show
<T> T retry(Callable<T> call, int attempts, long delayMs)
    throws Exception {
    for (int i = 1; i < attempts; i++) {
        try {
            return call.call();
        } catch (IOException e) {
            IO.println("waiting " + delayMs + " ms");
            Thread.sleep(delayMs);
            delayMs *= 2;
        }
    }
    return call.call();
}

void main() throws Exception {
    IO.println(retry(this::fetch, 4, 10));
}
