use std::os::unix::fs::symlink;
use std::{fs, io};

fn main() -> io::Result<()> {
    // hide
    fs::write("v2.txt", "second")?;
    // show
    symlink("v2.txt", "latest.txt")?;
    println!("{}", fs::read_link("latest.txt")?.display());
    println!("{}", fs::read_to_string("latest.txt")?);
    Ok(())
}
