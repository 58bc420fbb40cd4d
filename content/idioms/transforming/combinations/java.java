void main() {
    var coins = List.of(1, 1, 5);
    var pairs = new ArrayList<List<Integer>>();
    for (int i = 0; i < coins.size(); i++) {
        for (var other : coins.subList(i + 1, coins.size())) {
            pairs.add(List.of(coins.get(i), other));
        }
    }
    IO.println(pairs);
}
