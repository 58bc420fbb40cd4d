use std::collections::BTreeMap;

fn main() {
    let mut stock =
        BTreeMap::from([("oslo", BTreeMap::from([("skis", 4)]))]);

    stock["oslo"]["skis"] += 1;
    stock.entry("rome").or_default().insert("bikes", 2);
    println!("{stock:?}");
}
