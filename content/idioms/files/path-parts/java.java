void main() {
    for (var text : List.of(
        "/srv/backups/site.tar.gz",
        "/home/ada/cv.pdf"
    )) {
        var path = Path.of(text);
        var name = path.getFileName().toString();
        int dot = name.lastIndexOf('.');
        var stem = dot > 0 ? name.substring(0, dot) : name;
        var ext = name.substring(stem.length());
        IO.println(
            path.getParent() + " " + name + " " + stem + " " + ext
        );
    }
}
