record Expense(String kind, int amount) {}

void main() {
    var spending = List.of(
        new Expense("food", 12),
        new Expense("rent", 700),
        new Expense("food", 30)
    );
    var totals = spending
        .stream()
        .collect(
            Collectors.groupingBy(
                Expense::kind,
                Collectors.summingInt(Expense::amount)
            )
        );
    IO.println(totals);
}
