void main() {
    var path = "src/app/main.c";
    IO.println(path.indexOf("/") + " " + path.lastIndexOf("/"));
    if (path.indexOf("?") == -1) {
        IO.println("no query");
    }
}
