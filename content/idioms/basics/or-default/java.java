void main() {
    for (var nick : Arrays.asList("zed", "", null)) {
        var missing = nick == null || nick.isEmpty();
        IO.println(missing ? "anonymous" : nick);
    }
}
