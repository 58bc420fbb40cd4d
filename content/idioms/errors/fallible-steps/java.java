// hide
Map<String, String> teams = Map.of("ann", "web", "bob", "ops");

Map<String, String> leads = Map.of("web", "Kim");

// show
String find(Map<String, String> table, String key) {
    if (table.containsKey(key)) return table.get(key);
    throw new NoSuchElementException("nothing for " + key);
}

String approver(String user) {
    var team = find(teams, user);
    var lead = find(leads, team);
    return lead + " of " + team;
}

void main() {
    for (var user : List.of("ann", "bob", "eve")) {
        try {
            IO.println(approver(user));
        } catch (NoSuchElementException e) {
            IO.println(e.getMessage());
        }
    }
}
