struct Player {
    health: u32,
}

fn heal(mut player: Player) {
    player.health += 25;
}

fn main() {
    let mut hero = Player { health: 40 };
    heal(hero);
    println!("{}", hero.health);
}
