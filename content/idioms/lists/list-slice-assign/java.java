void main() {
    var steps = new ArrayList<>(
        List.of("fetch", "cc", "ld", "test", "ship")
    );
    var run = steps.subList(1, 3);
    run.clear();
    run.addAll(List.of("build"));
    IO.println(steps);
}
