void main() {
    var stops = List.of("Oslo", "Hamar", "Otta", "Dombas");
    IO.println(stops.get(1));
    IO.println(stops.getLast());
    IO.println(stops.get(stops.size() - 2));
}
