void main() {
    var annFree = Set.of(9, 10, 14);
    var boFree = Set.of(10, 14, 16);
    var either = new TreeSet<>(annFree);
    either.addAll(boFree);
    IO.println(either);

    var both = new TreeSet<>(annFree);
    both.retainAll(boFree);
    IO.println(both);
}
