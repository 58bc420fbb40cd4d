use std::collections::BTreeMap;

fn main() {
    let routes = BTreeMap::from([
        ("north", vec!["Leeds", "York", "Durham"]),
        ("west", vec!["Bath", "Exeter"]),
    ]);
    println!("{routes:#?}");
}
