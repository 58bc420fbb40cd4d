// cargo add rand@0.10.5
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

fn draws(seed: u64) -> Vec<u8> {
    let mut rng = StdRng::seed_from_u64(seed);
    (0..5).map(|_| rng.random_range(0..100)).collect()
}

fn main() {
    let first = draws(42);
    println!("{} {}", first == draws(42), first == draws(43));
}
