record Config(Integer retries) {}

void connect(Config config) {
    int retries = Objects.requireNonNullElse(config.retries(), 3);
    IO.println("retries " + retries);
}

void main() {
    connect(new Config(null));
    connect(new Config(0));
}
