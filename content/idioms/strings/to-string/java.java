void main() {
    var status = 65;
    var ratio = 0.25;
    var labels = List.of(
        String.valueOf(status),
        Double.toString(ratio)
    );
    IO.println(labels);
}
