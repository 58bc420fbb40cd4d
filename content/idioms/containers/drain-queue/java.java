void main() {
    var pending = new ArrayDeque<>(List.of("scan", "spam", "print"));
    while (!pending.isEmpty()) {
        var job = pending.remove();
        if (job.equals("scan")) pending.add("mail");
        if (!job.equals("spam")) IO.println(job);
    }
}
