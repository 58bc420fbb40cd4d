void main() {
    var seats = List.of(14, 9, 14, 3, 9, 14);
    var seen = new HashSet<Integer>();
    var repeated = new TreeSet<Integer>();
    for (var seat : seats) {
        if (!seen.add(seat)) repeated.add(seat);
    }
    IO.println(repeated);
}
