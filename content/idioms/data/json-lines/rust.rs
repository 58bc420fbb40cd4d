// cargo add serde@1.0.228 --features derive
// cargo add serde_json@1.0.145
use std::error::Error;
use std::fs::{self, File};
use std::io::{BufRead, BufReader};

#[derive(serde::Deserialize)]
struct Ride {
    #[serde(default)]
    tip: u32,
}

fn main() -> Result<(), Box<dyn Error>> {
    fs::write("rides.jsonl", "{\"tip\": 3}\n{}\n{\"tip\": 2}\n")?;

    let mut total = 0;
    for line in BufReader::new(File::open("rides.jsonl")?).lines() {
        let ride: Ride = serde_json::from_str(&line?)?;
        total += ride.tip;
    }
    println!("{total}");
    Ok(())
}
