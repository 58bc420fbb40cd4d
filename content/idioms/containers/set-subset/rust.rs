use std::collections::HashSet;

fn main() {
    let granted = HashSet::from(["read", "write"]);
    let needed = HashSet::from(["read", "admin"]);
    let risky = HashSet::from(["admin", "billing"]);
    println!("{}", needed.is_subset(&granted));
    println!("{}", granted.is_disjoint(&risky));
}
