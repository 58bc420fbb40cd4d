void main() {
    var ordered = IntStream.range(0, 52).boxed().toList();
    var deck = new ArrayList<>(ordered);
    Collections.shuffle(deck);
    IO.println(deck.equals(ordered));
    IO.println(deck.stream().sorted().limit(3).toList());
}
