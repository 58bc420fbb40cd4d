void main() {
    var runners = List.of("ann", "bo", "cy");
    var medals = List.of("gold", "silver");
    for (int i = 0; i < Math.min(runners.size(), medals.size()); i++) {
        IO.println(runners.get(i) + " " + medals.get(i));
    }
}
