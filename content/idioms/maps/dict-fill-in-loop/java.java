record Reading(String room, int temp) {}

void main() {
    var readings = List.of(
        new Reading("hall", 18),
        new Reading("loft", 12),
        new Reading("hall", 21)
    );
    var peaks = new HashMap<String, Integer>();
    for (var reading : readings) {
        peaks.merge(reading.room(), reading.temp(), Math::max);
    }
    IO.println(peaks);
}
