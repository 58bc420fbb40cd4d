void main() {
    for (var text : List.of("true", "FALSE", "maybe")) {
        var flag = Boolean.parseBoolean(text);
        IO.println(flag + " " + (flag ? 1 : 0));
    }
}
