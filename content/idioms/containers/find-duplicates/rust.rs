use std::collections::{BTreeSet, HashSet};

fn main() {
    let seats = [14, 9, 14, 3, 9, 14];
    let mut seen = HashSet::new();
    let repeated: BTreeSet<_> = seats
        .into_iter()
        .filter(|&seat| !seen.insert(seat))
        .collect();
    println!("{repeated:?}");
}
