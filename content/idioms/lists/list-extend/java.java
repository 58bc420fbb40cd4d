void main() {
    var args = new ArrayList<>(List.of("git", "log"));
    var flags = List.of("--oneline", "--graph");
    args.addAll(flags);
    IO.println(args);
}
