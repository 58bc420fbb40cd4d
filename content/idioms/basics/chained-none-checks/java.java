Map<String, String> teams = Map.of("ana", "ops", "bo", "web");

Map<String, String> leads = Map.of("ops", "kim");

Optional<String> leadOf(String person) {
    return Optional.ofNullable(teams.get(person))
        .map(leads::get)
        .map(String::toUpperCase);
}

void main() {
    for (var person : List.of("ana", "bo", "cy")) {
        IO.println(leadOf(person).orElse("nobody"));
    }
}
