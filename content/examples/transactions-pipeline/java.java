import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;

// step data
record Payment(String customer, String category, long cents) {}

List<Payment> payments = List.of(
    new Payment("Dev", "travel", 9000),
    new Payment("Ada", "food", 1250),
    new Payment("Cleo", "travel", 12000),
    new Payment("Ada", "books", 4000),
    new Payment("Ben", "travel", 15500),
    new Payment("Cleo", "travel", -11000),
    new Payment("Ada", "food", 3750),
    new Payment("Ben", "food", 800)
);

// step summarise
record Summary(
    String customer,
    long total,
    int count,
    Map<String, Long> byCategory
) {}

Summary summarise(String customer, List<Payment> own) {
    var byCategory = own
        .stream()
        .collect(
            groupingBy(Payment::category, summingLong(Payment::cents))
        );
    var total = own.stream().mapToLong(Payment::cents).sum();
    return new Summary(customer, total, own.size(), byCategory);
}

// step group
List<Summary> summariseAll(List<Payment> payments) {
    var groups = payments
        .stream()
        .collect(groupingBy(Payment::customer));
    return groups
        .entrySet()
        .stream()
        .map(e -> summarise(e.getKey(), e.getValue()))
        .toList();
}

// step rank
List<Summary> rankedAbove(long threshold, List<Summary> all) {
    return all
        .stream()
        .filter(s -> s.total() > threshold)
        .sorted(
            comparingLong(Summary::total)
                .reversed()
                .thenComparing(Summary::customer)
        )
        .toList();
}

// step print
void main() {
    for (var s : rankedAbove(5000, summariseAll(payments))) {
        IO.println(
            "%s: total %d, count %d".formatted(
                s.customer(),
                s.total(),
                s.count()
            )
        );
        new TreeMap<>(s.byCategory()).forEach((category, cents) ->
            IO.println("  " + category + " " + cents)
        );
    }
}
