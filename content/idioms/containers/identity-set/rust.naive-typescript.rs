use std::collections::HashSet;

#[derive(PartialEq, Eq, Hash)]
struct Order {
    item: String,
}

fn main() {
    let first = Order { item: "tea".into() };
    let second = Order { item: "tea".into() };
    let seen = HashSet::from([&first, &second, &first]);
    println!("{}", seen.len());
}
