use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};

fn main() -> io::Result<()> {
    // hide
    std::fs::write("codes.dat", "AMS BER CDG DUB")?;
    // show
    let mut file = File::open("codes.dat")?;
    let offset = file.seek(SeekFrom::End(-3))?;
    let mut code = [0; 3];
    file.read_exact(&mut code)?;
    println!("{offset} {}", String::from_utf8_lossy(&code));
    Ok(())
}
