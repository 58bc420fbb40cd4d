use std::collections::BTreeMap;

fn main() {
    let mut seats = BTreeMap::from([("ann", 12)]);
    seats["bo"] = 14;
    seats["ann"] = 3;
    println!("{seats:?}");
}
