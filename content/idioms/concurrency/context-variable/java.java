static final ScopedValue<String> REQUEST = ScopedValue.newInstance();

String tag(String message) {
    return REQUEST.get() + ": " + message;
}

String handle(String name) {
    return ScopedValue.where(REQUEST, name).call(() -> tag("saved"));
}

void main() {
    Stream.of("r1", "r2")
        .parallel()
        .map(this::handle)
        .forEachOrdered(IO::println);
}
