use std::collections::BTreeMap;

fn main() {
    let mut options = BTreeMap::from([("color", false)]);
    options.entry("color").or_insert(true);
    options.entry("pager").or_insert(true);
    println!("{options:?}");
}
