void main() {
    for (var words : List.of(List.of("cp", "a", "b"), List.of("ls"))) {
        var command = words.getFirst();
        var args = words.subList(1, words.size());
        IO.println(command + " " + args);
    }
}
