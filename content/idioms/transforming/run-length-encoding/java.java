record Run(int count, String value) {}

void main() {
    var signal = List.of("lo", "lo", "lo", "hi", "lo", "lo");
    var runs = new ArrayList<Run>();
    for (var value : signal) {
        var repeats =
            !runs.isEmpty() && runs.getLast().value().equals(value);
        int before = repeats ? runs.removeLast().count() : 0;
        runs.add(new Run(before + 1, value));
    }
    IO.println(runs);
    IO.println(
        runs.stream().collect(
            // latest run
            Collectors.toMap(Run::value, Run::count, (_, last) -> last)
        )
    );
}
