use std::collections::HashMap;

fn main() {
    let floors = HashMap::from([("ann", 2), ("bo", 1), ("cy", 2)]);
    let mut pairs: Vec<_> = floors
        .into_iter()
        .map(|(name, floor)| (floor, name))
        .collect();
    pairs.sort();
    println!("{pairs:?}");
}
