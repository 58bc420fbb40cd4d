// cargo add rand@0.10.5
use rand::seq::IndexedRandom;
use std::collections::HashSet;

fn main() {
    let mut rng = rand::rng();
    let names = ["ann", "bo", "cy", "di", "ed"];
    let host = names.choose(&mut rng);
    let winners: HashSet<_> = names.sample(&mut rng, 3).collect();
    println!("{}", host.is_some_and(|name| names.contains(name)));
    println!("{}", winners.len());
}
