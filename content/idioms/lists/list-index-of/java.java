void main() {
    var columns = List.of("id", "name", "email");
    for (var wanted : List.of("email", "phone")) {
        var i = columns.indexOf(wanted);
        IO.println(i < 0 ? "no " + wanted : i);
    }
}
