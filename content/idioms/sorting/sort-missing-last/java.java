void main() {
    var due = new HashMap<>(Map.of("tax", 15, "rent", 1));
    due.put("gym", null);
    Comparator<Integer> byDay = Comparator.nullsLast(
        Comparator.naturalOrder()
    );
    IO.println(
        due
            .keySet()
            .stream()
            .sorted(Comparator.comparing(due::get, byDay))
            .toList()
    );
}
