void main() {
    var waits = new ArrayList<>(List.of(30, 4, 100));
    IO.println(waits.stream().sorted().toList());
    IO.println(waits);
    Collections.sort(waits);
    IO.println(waits);
}
