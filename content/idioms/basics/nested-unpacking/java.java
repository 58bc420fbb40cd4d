record Point(double lat, double lon) {}

record Stop(String name, Point at, int nights) {}

void main() {
    var stop = new Stop("Lisbon", new Point(38.7, -9.1), 4);
    if (stop instanceof Stop(var name, Point(var lat, _), _)) {
        IO.println(name + " " + lat);
    }
}
