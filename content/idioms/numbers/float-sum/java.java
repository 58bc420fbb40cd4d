void main() {
    var weights = DoubleStream.generate(() -> 0.1).limit(10);
    IO.println(weights.sum());
}
