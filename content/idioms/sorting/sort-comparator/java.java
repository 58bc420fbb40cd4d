void main() {
    var parts = new ArrayList<>(List.of("3", "30", "9", "34"));
    // The order that spells the largest number
    parts.sort((a, b) -> (b + a).compareTo(a + b));
    IO.println(parts);
}
