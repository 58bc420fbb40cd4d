use std::collections::BTreeMap;

fn main() {
    let codes = BTreeMap::from([("ok", 200), ("gone", 410)]);
    let names: BTreeMap<_, _> = codes
        .into_iter()
        .map(|(name, code)| (code, name))
        .collect();
    println!("{names:?}");
}
