void main() {
    var user = Map.of("name", "ann", "city", "Oslo", "token", "x9");
    var shown = new HashMap<>(user);
    shown.keySet().retainAll(Set.of("name", "city", "bio"));
    IO.println(shown);
}
