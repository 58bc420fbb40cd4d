void main() {
    var laps = List.of(61, 58, 64);
    for (var lap : laps.reversed()) {
        IO.println(lap);
    }
    IO.println(laps.reversed());
}
