// cargo add hex@0.4.3
// cargo add sha2@0.11.3
use sha2::{Digest, Sha256};
use std::fs::File;
use std::io::{self, Read};

fn main() -> io::Result<()> {
    // hide
    std::fs::write("backup.bin", "invoice 42\n".repeat(100_000))?;
    // show
    let mut file = File::open("backup.bin")?;
    let mut hasher = Sha256::new();
    let mut buffer = [0; 8192];
    while let n @ 1.. = file.read(&mut buffer)? {
        hasher.update(&buffer[..n]);
    }
    println!("{}", hex::encode(hasher.finalize()));
    Ok(())
}
