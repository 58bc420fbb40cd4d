void check(Map<String, String> form) {
    var group = new IllegalArgumentException("bad form");
    for (var field : List.of("name", "city", "email")) {
        if (form.getOrDefault(field, "").isEmpty()) {
            group.addSuppressed(new Exception(field + " is empty"));
        }
    }
    if (group.getSuppressed().length > 0) throw group;
}

void main() {
    try {
        check(Map.of("city", "Oslo"));
    } catch (IllegalArgumentException group) {
        for (var e : group.getSuppressed()) IO.println(e.getMessage());
    }
}
