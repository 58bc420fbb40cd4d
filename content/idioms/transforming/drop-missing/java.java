void main() {
    var readings = Arrays.asList(4, null, 0, null, 7);
    IO.println(readings.stream().filter(Objects::nonNull).toList());
}
