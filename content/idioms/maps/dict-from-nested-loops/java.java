void main() {
    var teams = Map.of(
        "ops",
        List.of("Ann", "Bot"),
        "dev",
        List.of("Cy")
    );
    var teamOf = new HashMap<String, String>();
    teams.forEach((team, members) -> {
        for (var member : members) {
            var login = member.toLowerCase(Locale.ROOT);
            if (!login.equals("bot")) teamOf.put(login, team);
        }
    });
    IO.println(teamOf);
}
