class Player {

    int health = 40;
}

void heal(Player player) {
    player.health += 25;
}

void main() {
    var hero = new Player();
    heal(hero);
    IO.println(hero.health);
}
