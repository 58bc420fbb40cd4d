void main() {
    var departures = List.of(700, 815, 930, 1100);
    for (var time : List.of(815, 900)) {
        var i = Collections.binarySearch(departures, time);
        IO.println(i >= 0 ? i : -i - 1);
    }
}
