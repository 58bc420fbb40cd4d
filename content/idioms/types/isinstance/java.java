String describe(Object value) {
    return switch (value) {
        case Integer n -> "number " + (n + 1);
        case String s -> "text " + s;
        default -> "something else";
    };
}

void main() {
    for (var value : List.of(41, "hello", 2.5)) {
        IO.println(describe(value));
    }
}
