void main() {
    var route = new ArrayList<>(List.of("Lyon", "Nice"));
    route.add(1, "Arles");
    route.addFirst("Paris");
    IO.println(route);
}
