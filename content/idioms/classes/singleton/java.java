enum Pool {
    INSTANCE;

    final int size = 4;

    Pool() {
        IO.println("connecting");
    }
}

void main() {
    IO.println("started");
    IO.println(Pool.INSTANCE.size + " " + Pool.INSTANCE.size);
}
