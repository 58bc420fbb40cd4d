void main() {
    var recent = new ArrayDeque<Integer>();
    for (int ping : List.of(21, 19, 40, 22, 25)) {
        recent.addLast(ping);
        if (recent.size() > 3) recent.removeFirst();
    }
    IO.println(recent);
}
