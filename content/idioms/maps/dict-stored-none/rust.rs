use std::collections::HashMap;

fn main() {
    // None means no limit
    let options = HashMap::from([("timeout", None)]);
    let timeout = options.get("timeout").unwrap_or(&Some(30));
    let retries = options.get("retries").unwrap_or(&Some(3));
    println!("{timeout:?}");
    println!("{retries:?}");
}
