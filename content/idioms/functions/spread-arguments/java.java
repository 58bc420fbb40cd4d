void route(String vehicle, String... stops) {
    IO.println(vehicle + " calls at " + stops.length + " stops");
}

void main() {
    var stops = List.of("Bath", "Frome", "Wells");
    route("bus", stops.toArray(String[]::new));
}
