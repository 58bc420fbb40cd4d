record Page<T>(List<T> items) {
    Optional<T> first() {
        return items.stream().findFirst();
    }
}

void main() {
    var guide = new Page<>(List.of("intro", "usage"));
    IO.println(guide.first().orElseThrow());
    IO.println(new Page<Integer>(List.of()).first().isPresent());
}
