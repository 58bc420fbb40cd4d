use std::fs::{self, File};
use std::io::{self, BufWriter, Write};

fn main() -> io::Result<()> {
    let mut out = BufWriter::new(File::create("guests.txt")?);
    for guest in ["Ada", "Grace", "Linus"] {
        writeln!(out, "{guest}")?;
    }
    out.flush()?;
    println!("{} bytes", fs::metadata("guests.txt")?.len());
    Ok(())
}
