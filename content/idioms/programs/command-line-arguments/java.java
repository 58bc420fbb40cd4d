void main(String[] args) {
    var command = args[0];
    var paths = List.of(args).subList(1, args.length);
    IO.println(command);
    IO.println(paths);
}
