void main() {
    var raw = Map.of("ops", "ann bo", "dev", "cy");
    var teams = raw
        .entrySet()
        .stream()
        .collect(
            Collectors.toMap(Map.Entry::getKey, e ->
                new ArrayList<>(List.of(e.getValue().split(" ")))
            )
        );
    teams.get("dev").add("di");
    IO.println(teams);
}
