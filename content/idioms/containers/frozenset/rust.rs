use std::collections::{BTreeSet, HashMap};

fn main() {
    let distances =
        HashMap::from([(BTreeSet::from(["Bern", "Zug"]), 120)]);
    println!("{}", distances[&BTreeSet::from(["Zug", "Bern"])]);
}
