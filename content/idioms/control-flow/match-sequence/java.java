void main() {
    var commands = List.of(
        List.of("go", "north"),
        List.of("drop", "key", "map"),
        List.of("go")
    );
    for (var words : commands) {
        var args = words.subList(1, words.size());
        IO.println(
            switch (words.getFirst()) {
                case String verb when (
                    verb.equals("go") && args.size() == 1
                ) -> "going " + args.getFirst();
                case "drop" -> "dropping " + args.size();
                default -> "what?";
            }
        );
    }
}
