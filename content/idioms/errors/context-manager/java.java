void transaction(Runnable body) {
    IO.println("begin");
    try {
        body.run();
    } catch (RuntimeException e) {
        IO.println("roll back");
        throw e;
    }
    IO.println("commit");
}

void main() {
    transaction(() -> IO.println("insert"));
    // hide
    try {
        transaction(() -> {
            throw new IllegalStateException("duplicate key");
        });
    } catch (IllegalStateException e) {
        IO.println(e.getMessage());
    }
    // show
}
