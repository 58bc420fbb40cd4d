// cargo add serde@1.0.228 --features derive
// cargo add serde_json@1.0.145
use std::collections::BTreeMap;

fn main() -> serde_json::Result<()> {
    let ports = BTreeMap::from([
        ("web", vec![80, 443]),
        ("db", vec![5432]),
    ]);
    println!("{}", serde_json::to_string_pretty(&ports)?);
    Ok(())
}
