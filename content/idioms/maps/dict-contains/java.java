void main() {
    var flags = Map.of("beta", false, "dark", true);
    IO.println(flags.containsKey("beta"));
    IO.println(flags.containsKey("audio"));
}
