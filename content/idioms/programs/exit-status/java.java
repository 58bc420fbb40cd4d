int run() {
    try {
        System.err.println("no config file");
        return 2;
    } finally {
        IO.println("lock released");
    }
}

void main() {
    System.exit(run());
}
