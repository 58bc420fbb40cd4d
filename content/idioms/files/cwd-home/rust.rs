use std::error::Error;
use std::{env, path};

fn main() -> Result<(), Box<dyn Error>> {
    let home = env::home_dir().ok_or("no home directory")?;
    let config = home.join(".config").join("notes");
    println!("{}", config.strip_prefix(&home)?.display());
    let out = env::current_dir()?.join("out");
    println!("{}", out == path::absolute("out")?);
    Ok(())
}
