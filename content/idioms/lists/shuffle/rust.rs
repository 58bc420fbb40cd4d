// cargo add rand@0.10.5
use rand::seq::SliceRandom;

fn main() {
    let mut deck: Vec<_> = (0..52).collect();
    deck.shuffle(&mut rand::rng());
    println!("{}", deck.is_sorted());
    deck.sort();
    println!("{:?}", &deck[..3]);
}
