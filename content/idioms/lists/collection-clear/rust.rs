use std::collections::HashMap;

fn main() {
    let mut pending = vec![4, 8];
    let mut cache = HashMap::from([("a", 1)]);
    pending.clear();
    cache.clear();
    println!("{pending:?}");
    println!("{cache:?}");
}
