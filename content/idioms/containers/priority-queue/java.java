void main() {
    var deadlines = new PriorityQueue<>(List.of(30, 10, 20));
    deadlines.add(5);
    IO.println(deadlines.poll());
    IO.println(deadlines.poll());
}
