record Player(String name, int score) {}

void main() {
    var players = List.of(
        new Player("cy", 7),
        new Player("bo", 9),
        new Player("ann", 7)
    );
    var ranking = Comparator.comparingInt(Player::score)
        .reversed()
        .thenComparing(Player::name);
    IO.println(players.stream().sorted(ranking).toList());
}
