void main() {
    var line = "tag --note=\"it's done\" 'My Files'";
    var quoted = "\"([^\"]*)\"|'([^']*)'";
    Pattern.compile("(?:" + quoted + "|[^\\s\"'])+")
        .matcher(line)
        .results()
        .map(word -> word.group().replaceAll(quoted, "$1$2"))
        .forEach(IO::println);
}
