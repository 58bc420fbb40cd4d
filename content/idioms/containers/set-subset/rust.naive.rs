use std::collections::BTreeSet;

fn main() {
    let granted = BTreeSet::from(["read", "write"]);
    let needed = BTreeSet::from(["read", "admin"]);
    let risky = BTreeSet::from(["admin", "billing"]);
    println!("{}", needed <= granted);
    println!("{}", granted.is_disjoint(&risky));
}
