use std::collections::BTreeMap;

fn main() {
    let user = BTreeMap::from([
        ("name", "ann"),
        ("city", "Oslo"),
        ("token", "x9"),
    ]);
    let public: BTreeMap<_, _> = ["name", "city", "bio"]
        .into_iter()
        .filter_map(|key| user.get_key_value(key))
        .collect();
    println!("{public:?}");
}
