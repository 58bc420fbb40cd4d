static final Set<String> INGREDIENTS = Set.of("rice", "egg", "kale");

// A bowl starts with rice and repeats nothing
boolean isValid(String... names) {
    var picks = List.of(names);
    return (
        picks.indexOf("rice") == 0 &&
        INGREDIENTS.containsAll(picks) &&
        Set.copyOf(picks).size() == picks.size()
    );
}

void main() {
    IO.println(isValid("rice", "egg"));
    IO.println(isValid("rice", "rice"));
    IO.println(isValid("rice", "jam"));
}
