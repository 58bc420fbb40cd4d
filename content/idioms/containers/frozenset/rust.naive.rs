use std::collections::{HashMap, HashSet};

fn main() {
    let distances =
        HashMap::from([(HashSet::from(["Bern", "Zug"]), 120)]);
    println!("{}", distances[&HashSet::from(["Zug", "Bern"])]);
}
