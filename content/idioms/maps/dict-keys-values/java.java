void main() {
    var ages = Map.of("cy", 31, "ann", 45, "bo", 31);
    IO.println(ages.keySet().stream().sorted().toList());
    IO.println(ages.values().stream().sorted().toList());
}
