void main() {
    var distances = Map.of(Set.of("Bern", "Zug"), 120);
    IO.println(distances.get(Set.of("Zug", "Bern")));
}
