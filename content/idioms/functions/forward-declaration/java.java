String serve(int shots) {
    return shots == 0 ? "server misses" : receive(shots - 1);
}

String receive(int shots) {
    return shots == 0 ? "receiver misses" : serve(shots - 1);
}

void main() {
    IO.println(serve(5));
}
