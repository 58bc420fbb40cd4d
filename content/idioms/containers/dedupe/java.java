void main() {
    var visits = List.of("home", "cart", "cart", "home", "pay");
    IO.println(visits.stream().distinct().toList());
}
