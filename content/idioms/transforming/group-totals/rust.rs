use std::collections::BTreeMap;

fn main() {
    let spending = [("food", 12), ("rent", 700), ("food", 30)];
    let mut totals = BTreeMap::new();
    for (kind, amount) in spending {
        *totals.entry(kind).or_insert(0) += amount;
    }
    println!("{totals:?}");
}
