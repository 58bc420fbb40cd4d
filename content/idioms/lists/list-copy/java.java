void main() {
    var prices = List.of(10, 20, 30);
    var draft = new ArrayList<>(prices);
    draft.set(0, 99);
    IO.println(prices);
    IO.println(draft);
}
