void main() {
    var names = new ArrayList<>(List.of("Cy", "Ada", "Bo"));
    Collections.sort(names);
    var sorted = List.copyOf(names);
    IO.println(sorted);
}
