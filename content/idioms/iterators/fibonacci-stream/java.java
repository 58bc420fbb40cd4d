record Pair(long a, long b) {}

void main() {
    var fibs = Stream.iterate(new Pair(0, 1), p ->
        new Pair(p.b(), p.a() + p.b())
    ).map(Pair::a);
    IO.println(fibs.limit(8).toList());
}
