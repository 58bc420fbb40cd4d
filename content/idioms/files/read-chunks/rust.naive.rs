use std::fs::File;
use std::io::{self, Read};

fn main() -> io::Result<()> {
    // hide
    std::fs::write("blob.bin", "0123456789")?;
    // show
    let mut file = File::open("blob.bin")?;
    let mut chunk = [0; 4];
    while file.read(&mut chunk)? > 0 {
        println!("{chunk:?}");
    }
    Ok(())
}
