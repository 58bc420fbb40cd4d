use std::collections::BTreeMap;

fn main() {
    let mut votes = BTreeMap::<&str, i32>::new();
    for drink in ["tea", "mate", "tea", "tea"] {
        votes[drink] += 1;
    }
    println!("{votes:?}");
    println!("{}", votes.get("cocoa").unwrap_or(&0));
}
