void main() {
    var monday = Map.of("tea", 3, "cake", 1);
    var tuesday = Map.of("tea", 2, "soup", 4);
    var total = new HashMap<>(monday);
    tuesday.forEach((item, n) -> total.merge(item, n, Integer::sum));
    IO.println(total);
}
