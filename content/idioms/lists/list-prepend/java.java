void main() {
    var route = new ArrayList<>(List.of("Lyon", "Nice"));
    route.addFirst("Paris");
    var head = route.getFirst();
    var tail = route.subList(1, route.size());
    IO.println(route);
    IO.println(head + " " + tail);
    IO.println(route.get(1));
}
