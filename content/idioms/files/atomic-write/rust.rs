use std::{fs, io};

fn main() -> io::Result<()> {
    // hide
    fs::write("state.txt", "v1")?;
    // show
    fs::write("state.txt.tmp", "v2")?;
    fs::rename("state.txt.tmp", "state.txt")?;
    println!("{}", fs::read_to_string("state.txt")?);
    Ok(())
}
