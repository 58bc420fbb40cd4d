use std::collections::BTreeSet;

fn main() {
    let statuses = [200, 204, 404, 201, 410];
    let families: BTreeSet<_> =
        statuses.iter().map(|s| s / 100).collect();
    println!("{families:?}");
}
