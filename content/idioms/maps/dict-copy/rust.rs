use std::collections::BTreeMap;

fn main() {
    let base = BTreeMap::from([("cpu", 2), ("ram", 4)]);
    let mut large = base.clone();
    large.insert("ram", 64);
    println!("{base:?}");
    println!("{large:?}");
}
