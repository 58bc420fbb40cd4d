void download(IntConsumer onProgress) {
    onProgress.accept(50);
    IO.println("done");
}

void main() {
    download(_ -> {});
    download(IO::println);
}
