void main() {
    var admins = Set.copyOf(List.of("ann", "bo", "ann"));
    IO.println(admins.equals(Set.of("bo", "ann")));
    IO.println(admins.size());
    IO.println(admins.contains("cy"));
}
