void main() {
    var steps = List.of("fetch", "build", "deploy");
    for (int i = 0; i < steps.size(); i++) {
        IO.println(i + 1 + " " + steps.get(i));
    }
}
