void main() {
    var planets = List.of("Mercury", "Venus", "Earth");
    var moons = new ArrayList<String>();
    IO.println(planets);
    IO.println(planets.size());
    IO.println(moons.size());
}
