use std::collections::HashSet;
use std::ptr;

struct Order {
    item: String,
}

fn main() {
    let first = Order { item: "tea".into() };
    let second = Order { item: "tea".into() };
    let orders = [&first, &second, &first];
    let seen: HashSet<_> =
        orders.into_iter().map(ptr::from_ref).collect();
    println!("{}", seen.len());
}
