void main() {
    var row = Map.of("name", "Ada", "city", "London");
    IO.println(row.get("name") + " of " + row.get("city"));
}
