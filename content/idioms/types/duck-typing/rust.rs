use std::fs::File;
use std::io::{self, Read};

fn shout(source: impl Read) -> io::Result<String> {
    Ok(io::read_to_string(source)?.to_uppercase())
}

fn main() -> io::Result<()> {
    // hide
    std::fs::write("note.txt", "from disk")?;
    // show
    println!("{}", shout("from memory".as_bytes())?);
    println!("{}", shout(File::open("note.txt")?)?);
    Ok(())
}
