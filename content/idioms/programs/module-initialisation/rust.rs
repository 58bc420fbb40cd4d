use std::collections::HashMap;
use std::sync::LazyLock;

static RATES: LazyLock<HashMap<&str, u32>> = LazyLock::new(|| {
    println!("loading rates");
    HashMap::from([("usd", 108)])
});

fn main() {
    LazyLock::force(&RATES);
    println!("started");
    println!("{}", RATES["usd"]);
}
