class Session implements AutoCloseable {

    Session() {
        IO.println("connect");
    }

    void send(String text) {
        IO.println("send " + text);
    }

    @Override
    public void close() {
        IO.println("disconnect");
    }
}

void main() {
    try (var session = new Session()) {
        session.send("ping");
    }
}
