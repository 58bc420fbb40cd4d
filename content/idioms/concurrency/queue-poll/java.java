void main() {
    var alerts = new ArrayBlockingQueue<String>(1);
    for (var alert : List.of("disk", "cpu")) {
        if (!alerts.offer(alert)) IO.println("dropped " + alert);
    }
    for (int i = 0; i < 2; i++) {
        var alert = alerts.poll();
        IO.println(alert == null ? "idle" : alert);
    }
}
