void main() {
    var statuses = List.of(200, 204, 404, 201, 410);
    var families = statuses
        .stream()
        .map(status -> status / 100)
        .collect(Collectors.toCollection(TreeSet::new));
    IO.println(families);
}
