void main() {
    var attempt = new AtomicInteger();
    var reports = new ArrayList<IntSupplier>();
    for (int i = 0; i < 3; i++) {
        attempt.set(i);
        reports.add(attempt::get);
    }
    for (var report : reports) IO.println(report.getAsInt());
}
