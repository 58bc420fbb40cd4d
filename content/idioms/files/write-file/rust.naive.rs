use std::fs::{self, File};
use std::io::{self, Write};

fn main() -> io::Result<()> {
    for text in ["starting up", "ready"] {
        let mut file = File::options()
            .write(true)
            .create(true)
            .open("status.txt")?;
        file.write_all(text.as_bytes())?;
    }
    println!("{}", fs::read_to_string("status.txt")?);
    Ok(())
}
