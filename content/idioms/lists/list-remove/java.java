void main() {
    var hand = new ArrayList<>(List.of(7, 3, 7, 9));
    hand.remove(Integer.valueOf(7));
    IO.println(hand);
}
