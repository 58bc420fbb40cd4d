void main() {
    Queue<String> jobs = new ArrayDeque<>(List.of("scan", "print"));
    jobs.add("mail");
    IO.println(jobs.poll());
    IO.println(jobs);
}
