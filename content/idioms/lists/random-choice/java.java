void main() {
    var names = List.of("ann", "bo", "cy", "di", "ed");
    var host = names.get(new Random().nextInt(names.size()));
    var pool = new ArrayList<>(names);
    Collections.shuffle(pool);
    var winners = pool.subList(0, 3);
    IO.println(names.contains(host));
    IO.println(Set.copyOf(winners).size());
}
