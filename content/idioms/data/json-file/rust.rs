// cargo add serde@1.0.228 --features derive
// cargo add serde_json@1.0.145
use std::collections::BTreeMap;
use std::{error::Error, fs};

type Scores = BTreeMap<String, Vec<u32>>;

fn main() -> Result<(), Box<dyn Error>> {
    let scores = Scores::from([
        ("ann".into(), vec![9, 7]),
        ("bo".into(), vec![]),
    ]);
    fs::write("scores.json", serde_json::to_string(&scores)?)?;

    let text = fs::read_to_string("scores.json")?;
    let loaded: Scores = serde_json::from_str(&text)?;
    println!("{loaded:?}");
    Ok(())
}
