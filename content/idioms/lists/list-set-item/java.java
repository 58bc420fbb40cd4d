void main() {
    var scores = new ArrayList<>(List.of(7, 0, 9));
    scores.set(1, 8);
    scores.set(2, scores.get(2) + 1);
    IO.println(scores);
}
