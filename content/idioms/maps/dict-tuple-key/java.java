record Point(int x, int y) {}

void main() {
    var tiles = new HashMap<>(Map.of(new Point(0, 0), "start"));
    tiles.put(new Point(2, 3), "gold");
    IO.println(tiles.get(new Point(2, 3)));
    IO.println(tiles.containsKey(new Point(3, 2)));
}
