class Codec {

    static {
        IO.println("loading tables");
    }

    Codec(String name) {
        IO.println("codec " + name);
    }
}

void main() {
    IO.println("started");
    new Codec("gzip");
    new Codec("zstd");
}
