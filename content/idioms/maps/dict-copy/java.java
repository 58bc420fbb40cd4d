void main() {
    var base = new HashMap<>(Map.of("cpu", 2, "ram", 4));
    var large = new HashMap<>(base);
    large.put("ram", 64);
    IO.println(base);
    IO.println(large);
}
