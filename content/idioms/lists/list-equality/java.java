void main() {
    var header = List.of("id,name".split(","));
    IO.println(header.equals(List.of("id", "name")));
    IO.println(header.equals(List.of("name", "id")));
}
