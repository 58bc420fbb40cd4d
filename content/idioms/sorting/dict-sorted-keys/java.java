void main() {
    var rainfall = Map.of(2024, 810, 2022, 640, 2023, 905);
    new TreeMap<>(rainfall).forEach((year, mm) ->
        IO.println(year + " " + mm)
    );
}
