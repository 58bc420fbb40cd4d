void main() {
    IO.println(Objects.hash("eu", 7) == Objects.hash("eu", 3 + 4));
    var buckets = IntStream.range(0, 100).map(n ->
        Math.floorMod(Objects.hash("eu", n), 8)
    );
    IO.println(buckets.allMatch(b -> 0 <= b && b < 8));
}
