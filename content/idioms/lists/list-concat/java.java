void main() {
    var path = new ArrayList<>(List.of("usr", "local"));
    path.add("share");
    var docs = Stream.concat(path.stream(), Stream.of("doc")).toList();
    var fonts = new ArrayList<>(path);
    fonts.addAll(List.of("fonts"));
    IO.println(docs);
    IO.println(fonts);
}
