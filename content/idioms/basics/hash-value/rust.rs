use std::hash::{BuildHasher, RandomState};

fn main() {
    let state = RandomState::new();
    let hash = |n: u32| state.hash_one(("eu", n));
    println!("{}", hash(7) == hash(3 + 4));
    let mut buckets = (0..100).map(|n| hash(n) % 8);
    println!("{}", buckets.all(|b| (0..8).contains(&b)));
}
