void main() {
    var managers = Map.of("ann", "cy", "bo", "ann");
    for (var name : List.of("bo", "cy")) {
        var manager = managers.get(name);
        if (manager != null) {
            IO.println(name + " reports to " + manager);
        }
    }
}
