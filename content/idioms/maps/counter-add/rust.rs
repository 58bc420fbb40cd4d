use std::collections::BTreeMap;

fn main() {
    let monday = BTreeMap::from([("tea", 3), ("cake", 1)]);
    let tuesday = BTreeMap::from([("tea", 2), ("soup", 4)]);
    let mut total = monday;
    for (item, n) in tuesday {
        *total.entry(item).or_default() += n;
    }
    println!("{total:?}");
}
