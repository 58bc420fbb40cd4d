List<Integer> doubleAll(List<Integer> xs) {
    return xs
        .stream()
        .map(x -> x * 2)
        .toList();
}

void main() {
    IO.println(doubleAll(List.of(1, 2, 3)));
}
