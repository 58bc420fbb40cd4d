void main() {
    var capitals = Map.of("Peru", "Lima", "Kenya", "Nairobi");
    IO.println(capitals.get("Peru"));
    IO.println(capitals.size());
    IO.println(new TreeMap<>(capitals));
}
