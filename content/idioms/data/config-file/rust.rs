// cargo add serde@1.0.228 --features derive
// cargo add toml@1.2.3
use serde::Deserialize;
use std::{error::Error, fs};

#[derive(Deserialize)]
struct Config {
    db: Db,
}

#[derive(Deserialize)]
struct Db {
    host: String,
    port: u16,
}

fn main() -> Result<(), Box<dyn Error>> {
    fs::write("app.toml", "[db]\nhost = \"pg1\"\nport = 5432")?;
    let text = fs::read_to_string("app.toml")?;
    let Config { db } = toml::from_str(&text)?;
    println!("{} {}", db.host, db.port);
    Ok(())
}
