use std::collections::BTreeMap;

fn main() {
    let monday = BTreeMap::from([("tea", 3), ("cake", 1)]);
    let tuesday = BTreeMap::from([("tea", 2), ("soup", 4)]);
    let mut total = monday;
    total.extend(tuesday);
    println!("{total:?}");
}
