record FieldError(String field) {}

Optional<FieldError> validate(int age) {
    if (age < 0) return Optional.of(new FieldError("age"));
    return Optional.empty();
}

void main() {
    IO.println(validate(-1).isEmpty());
    IO.println(validate(30).isEmpty());
}
